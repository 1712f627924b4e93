import { cpSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { installProgram } from "../support/conda.ts";
import { EXTERNAL, expectHostOptions, HOST_OPTIONS } from "../support/host-options.ts";
import { installedProject } from "../support/installed.ts";
import { createProject, PAGE, REPOSITORY, SAMPLE } from "../support/project.ts";

const APP = {
  ...HOST_OPTIONS,
  ".git": "",
  "app.nero.yml": `# MARKER\n${SAMPLE}  twice: !twice [!env/integer [VITE_N, 2]]\nextra: {flag: on, key: !secret MARKER}`,
  "nero.config.ts": 'export default { tags: "./tags.js" };',
  "tags.js": "export default { twice: ([n]) => n * 2 };",
  "main.js": `import config from "./app.nero.yml"; import { flag } from "./app.nero.yml?root=extra";
    import { publicEnvScript } from "virtual:nero";
    console.log(JSON.stringify({ ...config, flag, script: publicEnvScript() }));`,
};
const script = expect.stringContaining('id="nero-env"');
const CLIENT = { title: "Shop", api: "/api", twice: 4, flag: "on", script };

async function expectBuilds(project, client, server) {
  const assets = project.path("public/assets");
  const env = { SECRET: "s", MAX_THREADS: "7" };
  expect(await project.json(client, env)).toEqual(CLIENT);
  expect(await project.json(server, env)).toEqual({
    ...CLIENT,
    secret: "s",
    max_threads: 7,
    min_threads: 7,
    assets,
  });
  expect((await project.node(server)).stderr).toContain("SECRET  is not set");
  expect(project.readAll("client")).not.toContain("MARKER");
  expect(project.read("app.nero.yml.d.ts")).toContain("readonly title: string");
}

// It prints what the dev server answers, and what the SSR runner sees before and after an edit.
const DEV = `import { writeFileSync } from "node:fs"; import { createServer } from "vite";
  let updated; const update = new Promise((resolve) => { updated = resolve; });
  const hotUpdateEnvironments = async (server, run) => updated(await Promise.all(Object.values(server.environments).map(run)));
  const vite = await createServer({ logLevel: "silent", server: { host: "127.0.0.1", port: 0, hotUpdateEnvironments, watch: { ignored: "**/*.ts" } } });
  await vite.listen();
  const get = async (path) => (await fetch(new URL(path, vite.resolvedUrls.local[0]))).text();
  const paths = ["", "?raw", "?import&raw", "?import&root=production", "?import"].map((query) => "app.nero.yml" + query);
  const bodies = await Promise.all([...paths, "@fs" + process.cwd() + "/app.nero.yml"].map(get));
  const bundled = await Promise.all((await get("uses.js")).match(/(?<=from ").*?deps.*?(?=")/g).map(get));
  const fromDependency = (await Promise.all(bundled.map((code) => get(/from "(.*?yml.*?)"/.exec(code)[1])))).join();
  const load = async () => (await vite.environments.ssr.runner.import("/hot.nero.yml")).a;
  const before = await load();
  writeFileSync("hot.nero.yml", "a: 2"); await update;
  writeFileSync("seen.json", JSON.stringify({ bodies, fromDependency, values: [before, await load()] }));
  await vite.close();`;

// It builds as a framework does, which prerenders a page when all environments are built.
const APP_BUILDER = `import { writeFileSync } from "node:fs"; import { createBuilder, createLogger } from "vite"; import nero from "nero/vite";
  const environments = {
    client: { build: { outDir: "client" , rollupOptions: { input: "main.js" } } },
    ssr: { build: { outDir: "kept", ssr: "options/main.js", rollupOptions: { external: ${EXTERNAL} } } },
  };
  async function buildApp({ build, environments }) {
    for (const environment of Object.values(environments)) await build(environment);
    writeFileSync("client/late.html", "long-secret");
  }
  const customLogger = { ...createLogger("silent"), warn: console.log };
  await (await createBuilder({ configFile: false, customLogger, plugins: [nero()], environments, builder: { buildApp } })).buildApp();`;

// The oldest and the newest of each range.
const VITE = ["vite@6.4.0", "vite@6", "vite@7.0.0", "vite@7", "vite@8.0.0", "vite@8"];
const OTHERS = [
  ["rollup@4.40.0", "rollup/dist/bin/rollup", ""],
  ["rollup@4", "rollup/dist/bin/rollup", ""],
  ["rollup@5.0.2", "rollup/dist/bin/rollup", "nodejs=22"],
  ["rollup@5", "rollup/dist/bin/rollup", "nodejs=22"],
  ["rolldown@1.5.0", "rolldown/bin/cli.mjs", ""],
  ["rolldown@1", "rolldown/bin/cli.mjs", ""],
];

test.each(VITE)("%s builds the app, and serves it in dev", async (vite) => {
  const project = await installedProject(
    {
      ...APP,
      "index.html": PAGE.replace("main.js", "uses.js"),
      "uses.js": 'import { a } from "dependency"; import { b } from "linked"; console.log(a, b);',
      "hot.nero.yml": "a: 1",
      "dev.js": DEV,
      "app-builder.js": APP_BUILDER,
      ".env": "API_KEY=long-secret",
      "options/key.nero.yml": "key: !env API_KEY",
      "linked/package.json": { name: "linked", type: "module", imports: { "#own": "./own.nero.yml" } },
      "linked/index.js": 'export { a as b } from "#own";',
      "linked/own.nero.yml": "a: of-the-link",
      "vite.config.js": `import nero from "nero/vite";
        export default { plugins: [nero()], build: { sourcemap: true, rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } },
          optimizeDeps: { entries: "uses.js", include: ["linked"] } };`,
    },
    [vite],
  );
  await project.bin("vite", "build", "--outDir", "client");
  await project.bin("vite", "build", "--ssr", "main.js", "--outDir", "server");
  await expectBuilds(project, "client/main.js", "server/main.js");

  expect(await project.must(process.execPath, ["app-builder.js"])).toMatch(
    /"key" .* is in client\/late.html/,
  );
  await expectHostOptions(project, "kept/main.js");

  project.link("linked", project.path("linked"));
  project.write("node_modules/dependency/package.json", { name: "dependency", type: "module" });
  project.write("node_modules/dependency/index.js", 'export { a } from "./own.nero.yml";');
  project.write("node_modules/dependency/own.nero.yml", "a: of-the-dependency");
  await project.must(process.execPath, ["dev.js"]);
  const { bodies, fromDependency, values } = JSON.parse(project.read("seen.json"));
  expect(bodies.join()).toContain("Shop");
  expect(bodies.join()).not.toMatch(/MARKER|dummy|MAX_THREADS/);
  expect(fromDependency).toMatch(/of-the-dependency.*of-the-link/s);
  expect(values).toEqual([1, 2]);
});

test.each(OTHERS)("%s builds the app", async (bundler, bin, newerNode) => {
  const project = await installedProject(
    {
      ...APP,
      "attributes.js":
        'import { title } from "./app.nero.yml" with { type: "yaml" }; console.log(JSON.stringify(title));',
      "build.js": `import nero from "nero/rollup";
        export default ["client", "server"].map((target) =>
          ({ input: ["main.js", "attributes.js"], output: { dir: target, sourcemap: true }, plugins: [nero({ target })] }))
          .concat({ input: "options/main.js", external: ${EXTERNAL}, output: { dir: "kept" },
            plugins: [nero({ target: "server" }), ...${bundler.startsWith("rollup") ? '[(await import("@rollup/plugin-node-resolve")).default()]' : "[]"}] });`,
    },
    [bundler, "@rollup/plugin-node-resolve@16", "--legacy-peer-deps"],
  );
  const node = newerNode
    ? `${await installProgram(project.path("../node"), newerNode)}/bin/node`
    : process.execPath;
  await project.must(node, [`node_modules/${bin}`, "--config", "build.js"]);
  await expectBuilds(project, "client/main.js", "server/main.js");
  expect(await project.json("client/attributes.js")).toBe("Shop");
  await expectHostOptions(project, "kept/main.js");
});

test("Vite 5 is stopped with the versions that work, in a build and in dev", async () => {
  const project = await installedProject(
    {
      "index.html": PAGE,
      "main.js": 'import { title } from "./app.nero.yml"; console.log(title);',
      "app.nero.yml": SAMPLE,
      "vite.config.js":
        'import nero from "nero/vite"; export default { plugins: [nero()], server: { host: "127.0.0.1" } };',
    },
    ["vite@5", "--legacy-peer-deps"],
  );
  for (const command of ["build", "dev"]) {
    expect(await project.run("node_modules/.bin/vite", [command])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Nero needs Vite 6.4, 7 or 8, and this is Vite 5\.\d/),
    });
  }
});

test("the peer ranges name the majors that are tested here", () => {
  const { peerDependencies } = JSON.parse(createProject().read("node_modules/nero/package.json"));
  const declared = Object.entries(peerDependencies).flatMap(([name, range]) =>
    range.split("||").map((part) => `${name} ${/\d+/.exec(part)}`),
  );
  const tested = [...VITE, ...OTHERS.map(([bundler]) => bundler)].map((spec) =>
    spec.replace(/@(\d+).*/, " $1"),
  );
  // Rollup is no peer, because npm would find it in conflict with the Rollup 2 of workbox-build.
  expect(new Set(declared)).toEqual(new Set(tested.filter((name) => !name.startsWith("rollup "))));
});

test("npm installs it from a git URL", async () => {
  const copy = createProject({}, { packages: [] });
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(REPOSITORY, copy.root, { recursive: true, filter });
  const identity = ["-c", "user.name=Nero", "-c", "user.email=nero@example.com"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "--message", "Copy"]])
    await copy.must("git", args);

  const project = await installedProject({ "app.nero.yml": SAMPLE }, [], { nero: `git+file://${copy.root}` });
  expect(await project.bin("nero", "print")).toContain("title: Shop");
});
