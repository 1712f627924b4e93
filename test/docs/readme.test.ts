import { expect, inject, test } from "vitest";
import { blocksOf, filesOf } from "../support/manual.ts";
import { createProject, REPOSITORY } from "../support/project.ts";

const [commands, config, usage] = blocksOf("README.md");
const slow = { timeout: 300_000 };
const env = { npm_config_audit: "false", npm_config_fund: "false", npm_config_prefer_offline: "true" };

/** Runs the README's commands, and returns what they printed. */
async function getStarted(project) {
  const script = commands.code.replace(/path\/to\/\S+\.tgz/, inject("tarball"));
  const output = await project.must("sh", ["-ec", script], { env });
  expect(`# ${config.file}\n${project.read(config.file)}`).toBe(config.code);
  return output;
}

test.each([
  ["vanilla-ts", "src/main.ts", "build"],
  ["react-ts", "src/main.tsx", "build"],
  ["vue-ts", "src/main.ts", "build"],
  ["svelte-ts", "src/main.ts", "check"],
])("the README works in a fresh create vite project: %s", slow, async (template, entry, typeCheck) => {
  const project = createProject({}, { packages: [] });
  project.remove("package.json");
  const createVite = `${REPOSITORY}/test/node_modules/create-vite/index.js`;
  await project.must(process.execPath, [createVite, ".", "--template", template, "--no-interactive"]);

  expect(await getStarted(project)).not.toContain("by hand");
  project.write(entry, usage.code + project.read(entry));
  await project.must("npm", ["run", "build"]);
  expect(project.readAll("dist")).toContain("My app");

  const typo =
    'import { publicEnvScript } from "virtual:nero"; console.log(publicEnvScript, settings.titel);';
  project.write(entry, `${typo}\n${project.read(entry)}`);
  const { output } = await project.run("npm", ["run", typeCheck]);
  expect(output).toContain("'titel' does not exist");
  expect(output).not.toContain("Cannot find module");
});

test("the README works in a plain Rollup project", slow, async () => {
  const project = createProject({ "src/main.js": usage.code }, { packages: [] });
  await project.must("npm", ["install", "--save-dev", "rollup@4"], { env });

  expect(await getStarted(project)).toContain('import nero from "nero/rollup"');
  expect(project.has("vite.config.js")).toBe(false);
  project.write("rollup.config.js", filesOf("README.md")["rollup.config.js"]);
  await project.must("npx", ["rollup", "--config"]);
  expect((await project.node("dist/main.js", { SECRET: "s" })).stdout).toBe("My app /api\n");
});
