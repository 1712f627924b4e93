import { expect, inject, test } from "vitest";
import { blocksOf } from "../support/manual.ts";
import { createProject } from "../support/project.ts";
import { WORKSPACE } from "../support/workspace.ts";

test("in a pnpm workspace, the notes lead to the manual's set-up, where all entries agree", async () => {
  const project = createProject(
    { ...WORKSPACE, "packages/config/nero.config.ts": 'export default { tags: "./tags.ts" };' },
    { packages: [] },
  );
  await project.must("npx", [
    "--yes",
    "pnpm@10",
    "add",
    "-w",
    "--prefer-offline",
    inject("tarball"),
    "vite@8",
  ]);
  await project.must("npx", ["--yes", "pnpm@10", "install", "--prefer-offline", "--no-frozen-lockfile"]);
  const run = (folder, bin, ...args) =>
    project.run(project.path(`node_modules/.bin/${bin}`), args, { cwd: project.path(folder) });
  const job = () =>
    project.run(process.execPath, ["--import", "nero/register", "job.js"], {
      cwd: project.path("apps/jobs"),
    });

  const before = await job();
  expect(JSON.parse(before.stdout)).toEqual({ api: "/fallback", key: "none", twice: 4 });
  for (const { output } of [
    before,
    await run("apps/web", "vite", "build"),
    await run(".", "nero", "check"),
    await run(".", "nero", "types"),
  ])
    expect(output).toMatch(
      /note: .*app.nero.yml: .*Put "workspace: true" into the root's nero.config.ts. Move the options of/,
    );

  project.remove("packages/config/nero.config.ts");
  project.write(
    "nero.config.ts",
    blocksOf("docs/workspaces.md").find(({ language }) => language === "ts").code,
  );
  const quiet = async (...command) => {
    const { code, output } = await run(...command);
    expect({ code, output }).toEqual({
      code: 0,
      output: expect.not.stringMatching(/note:|warning|\[nero\]/),
    });
    return output;
  };
  const values = { api: "/of-the-root", key: "secret-of-the-root", twice: 4 };
  expect(await job()).toMatchObject({ stdout: `${JSON.stringify(values)}\n`, stderr: "" });
  await quiet("apps/web", "vite", "build");
  expect(project.readAll("apps/web/dist")).toContain("/of-the-root");
  for (const folder of [".", "apps/web", "packages/config"]) {
    await quiet(folder, "nero", "types", "--check");
    expect(JSON.parse(await quiet(folder, "nero", "print", "--json", "--reveal"))).toEqual(values);
  }
  await quiet("apps/web", "nero", "scan", "dist");
  project.write("apps/web/dist/leak.txt", values.key);
  expect(await run("apps/web", "nero", "scan", "dist")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("API_KEY"),
  });
});
