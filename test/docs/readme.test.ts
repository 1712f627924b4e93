import { expect, test } from "vitest";
import { installedProject } from "../support/installed.ts";
import { filesOf } from "../support/manual.ts";
import { createProject, REPOSITORY } from "../support/project.ts";

const { "rollup.config.js": rollupConfig, "vite.config.ts": viteConfig, ...app } = filesOf("README.md");
const slow = { timeout: 300_000 };

test.each(["vanilla-ts", "react-ts"])(
  "the README works in a fresh create vite project: %s",
  slow,
  async (template) => {
    const scaffold = createProject({}, { packages: [], name: "scaffold" });
    const createVite = `${REPOSITORY}/test/node_modules/create-vite/index.js`;
    await scaffold.must(process.execPath, [createVite, "new", "--template", template, "--no-interactive"]);
    const project = await installedProject({ ...app, "vite.config.ts": viteConfig }, [], {
      from: scaffold.path("new"),
    });
    project.write("index.html", project.read("index.html").replace(/src\/main\.tsx?/, "src/settings.ts"));

    await project.bin("nero", "types");
    await project.must("npm", ["run", "build"]);
    expect(project.readAll("dist")).toContain("Shop");

    project.write(
      "src/typo.ts",
      'import settings from "../config/app.nero.yml"; console.log(settings.titel);',
    );
    expect((await project.run("npm", ["run", "build"])).output).toContain("'titel' does not exist");
  },
);

test("the README works in a plain Rollup project", slow, async () => {
  const files = { ...app, "src/main.js": app["src/settings.ts"], "rollup.config.js": rollupConfig };
  const project = await installedProject(files, ["rollup@4"]);
  await project.bin("rollup", "--config");
  expect((await project.node("dist/main.js", { SECRET: "s" })).stdout).toBe("Shop /api\n");
});
