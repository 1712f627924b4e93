import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import { installedProject } from "../support/installed.ts";
import { REPOSITORY } from "../support/project.ts";
import { filesIn, weightOf } from "../support/weight.ts";

const slow = { timeout: 300_000 };
const manifestOf = (folder) => JSON.parse(readFileSync(join(REPOSITORY, folder, "package.json"), "utf8"));

test("an install takes under 7 MB", slow, async () => {
  const project = await installedProject({}, []);
  expect(weightOf(project.path("node_modules"))).toBeLessThan(7e6);
});

test("it installs beside the Rollup 2 that workbox-build brings", slow, async () => {
  const project = await installedProject({}, ["rollup@2"]);
  expect(await project.must("npm", ["ls", "--all"])).toContain("rollup@2");
});

test("engines admits the versions of Node that can require an ES module", () => {
  const versions = ["20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0.0"];
  const admitted = versions.filter((version) => satisfies(version, manifestOf(".").engines.node));
  expect(admitted).toEqual(["20.19.0", "22.12.0", "24.0.0"]);
});

test("every script is a chain of Node's commands that cmd.exe reads as sh does", () => {
  const scripts = [".", "playground"].flatMap((folder) => Object.values(manifestOf(folder).scripts));
  for (const command of scripts.flatMap((script) => script.split(" && ")))
    expect(command).toMatch(/^(np[mx]|node|jiti|vite|vitest|rolldown|biome|tsc)( [\w@./:=-]+)*$/);
});

// Each line needs another library: js-yaml, yaml, jiti, the filter and the reader of .env.
const SERVER = {
  "main.js": `import { loadConfig, parse } from "nero";
    export const values = [parse("a: 1").a, parse("a: !ref[b]\\nb: 2").a, loadConfig("app.yml").a];
    console.log(JSON.stringify(values));`,
  "nero.config.ts": 'export default { include: "*.yml", tags: { twice: ([n]: number[]) => n * 2 } };',
  "app.yml": "a: !twice [!env/integer N]",
  ".env": "M=3\nN=$M",
  "vite.config.js": "export default { ssr: { noExternal: true } };",
  "dev.js": `import { createServer } from "vite";
    const vite = await createServer({ logLevel: "error", server: { middlewareMode: true, ws: false } });
    await vite.environments.ssr.runner.import("/main.js"); await vite.close();`,
};

test.each(["vite@8", "vite@7"])(
  "a server that bundles the Node API with %s works in dev, and then without node_modules",
  slow,
  async (vite) => {
    const project = await installedProject(SERVER, [vite]);
    expect((await project.node("dev.js")).output).toContain("[1,2,6]");
    await project.bin("vite", "build", "--ssr", "main.js");
    project.remove("node_modules");
    const { output } = await project.node("dist/main.js", { LOG_TOKENS: "1" });
    expect(output).toBe("[1,2,6]\n");
  },
);

test("no source but loadDependency requires a library, since a bundler could not follow that", () => {
  const sources = readdirSync(`${REPOSITORY}/packages`).flatMap((name) =>
    filesIn(`${REPOSITORY}/packages/${name}/src`),
  );
  const required = sources.filter((file) =>
    /(?:\brequire|createRequire\([\w.]+\))\(\s*"(?!\.|node:)/.test(readFileSync(file, "utf8")),
  );
  expect(required).toEqual([]);
});
