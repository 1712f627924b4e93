import { loadConfig } from "nero";
import { describe, expect, test } from "vitest";
import { buildClient } from "../support/builds.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject } from "../support/project.ts";
import { WORKSPACE } from "../support/workspace.ts";

const SHARED = "packages/config/app.nero.yml";
const ONE_PROJECT = { "nero.config.ts": "export default { workspace: true };" };

function workspace(files) {
  const project = createProject({
    ...WORKSPACE,
    [SHARED]: "api: !env [VITE_API, /fallback]\nkey: !env [API_KEY, none]",
    ...files,
  });
  project.link("@acme/config", project.path("packages/config"));
  const web = { root: project.path("apps/web"), readAll: (folder) => project.readAll(`apps/web/${folder}`) };
  return Object.assign(project, {
    neroIn: (folder, ...args) => project.nero(args, { cwd: project.path(folder) }),
    job: () =>
      project.run(process.execPath, ["--import", "nero/register", "job.js"], {
        cwd: project.path("apps/jobs"),
      }),
    build: (config) => buildClient(web, {}, config),
  });
}

describe("without the option", () => {
  test("each entry keeps its own .env files, and notes the root's, even under strict", async () => {
    const project = workspace({ "nero.config.ts": "export default { strict: true };" });
    const note = /note: .*other .env values \(API_KEY, VITE_API\).*Put "workspace: true" into/;
    expect(await project.job()).toMatchObject({
      stdout: '{"api":"/fallback","key":"none"}\n',
      stderr: expect.stringMatching(note),
    });
    const { log, output } = await project.build();
    expect(log).toMatch(note);
    expect(log + output).not.toContain("of-the-root");
    const { code, stdout } = await project.neroIn(".", "check", "--json");
    expect([code, JSON.parse(stdout).notes]).toMatchObject([0, [{ code: "workspace", file: SHARED }]]);
    const warnings = [];
    expect(loadConfig(project.path(SHARED), { onWarning: (warning) => warnings.push(warning) }).key).toBe(
      "none",
    );
    expect(warnings).toMatchObject([{ code: "workspace", isNote: true }]);
  });

  test("entries that agree get no note", async () => {
    const options = 'export default { envDir: "../..", keyAlias: true };';
    const project = workspace({
      "nero.config.ts": "export default { keyAlias: true, dts: false };",
      "packages/config/nero.config.ts": options,
      "apps/web/nero.config.ts": options,
    });
    expect((await project.job()).stderr).toBe("");
    expect((await project.build()).log).not.toContain("note:");
    expect((await project.neroIn(".", "check")).stderr).toBe("");
  });

  test("an app with its own config, options and .env gets no note", async () => {
    const project = workspace({
      "apps/web/nero.config.ts": "export default { strict: true };",
      "apps/web/.env": "VITE_OWN=a",
      "apps/web/own.nero.yml": "a: !env VITE_OWN",
      "apps/web/main.js": 'import { a } from "./own.nero.yml"; console.log(a);',
    });
    expect((await project.build()).log).not.toContain("note:");
    expect(await project.neroIn("apps/web", "check")).toMatchObject({
      stdout: "ok own.nero.yml: 1 variable\n",
      stderr: "",
    });
  });

  test("another package's nero.config changes nothing here, whatever it does", async () => {
    const project = workspace({
      "nero.config.ts": 'process.env.API_KEY = "set"; throw new Error("broken");',
    });
    expect(await project.job()).toMatchObject({ code: 0, stdout: '{"api":"/fallback","key":"none"}\n' });
  });

  test.each([
    ["a dependency", {}],
    ["a dependency, beside the app's own", { "apps/web/own.nero.yml": "a: 1" }],
    ["a path", { "apps/web/package.json": {}, "apps/web/main.js": `import "../../${SHARED}";` }],
  ])("scan in an app knows a config that comes through %s", async (_, files) => {
    const project = workspace({
      "apps/web/.env": "API_KEY=secret-of-the-app",
      "apps/web/dist/a.js": "secret-of-the-app",
      ...files,
    });
    expect(await project.neroIn("apps/web", "scan", "dist")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("is in dist/a.js"),
    });
  });

  test("a dependency's config that does not load in an app fails no scan that passed without it", async () => {
    const project = workspace({
      [SHARED]: WORKSPACE[SHARED],
      "apps/web/own.nero.yml": "a: 1",
      "apps/web/dist/a.js": "",
    });
    expect(await project.neroIn("apps/web", "scan", "dist")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("not looked for"),
    });
  });
});

describe("with workspace: true", () => {
  test("an npm workspace is one project too", async () => {
    const project = workspace({ ...ONE_PROJECT, "package.json": { workspaces: ["apps/*", "packages/*"] } });
    project.remove("pnpm-workspace.yaml");
    expect(await project.job()).toMatchObject({
      stdout: expect.stringContaining("secret-of-the-root"),
      stderr: "",
    });
  });

  test("an app's dev server reads the root's .env, and follows an edit to it", async () => {
    const project = workspace({
      ...ONE_PROJECT,
      "apps/web/main.js": 'export { key } from "@acme/config/app.nero.yml";',
    });
    const dev = await startDev({ ...project, root: project.path("apps/web") });
    expect((await dev.ssr()).key).toBe("secret-of-the-root");
    await until(() => dev.vite.watcher.getWatched()[project.root]?.includes(".env"));
    await dev.restartWith(".env", "API_KEY=changed");
    expect((await dev.ssr()).key).toBe("changed");
    expect(dev.log()).not.toContain("[nero]");
  });

  test("a command in an app leaves the other apps out", async () => {
    const project = workspace({
      ...ONE_PROJECT,
      "apps/jobs/own.nero.yml": "a: !env QUEUE",
      "apps/web/src/a.js": "process.env.WEB",
    });
    expect(await project.neroIn("apps/web", "check")).toMatchObject({
      code: 0,
      stdout: `ok ${SHARED}: 2 variables\n`,
    });
    expect((await project.neroIn(".", "check")).stderr).toMatch(/QUEUE +is not set/);
    expect((await project.neroIn("apps/web", "extract", "src/**")).stdout).toContain("apps/web/src/a.js:1");
  });

  test("an app's .env that goes unread is noted, as is a package's own nero.config", async () => {
    const project = workspace({
      ...ONE_PROJECT,
      "apps/jobs/.env": "API_KEY=a",
      "apps/web/.env": "VITE_API=/a",
    });
    expect((await project.job()).stderr).toContain("The .env files of apps/jobs set API_KEY");
    expect((await project.build()).log).toContain("The .env files of apps/web set VITE_API");
    project.write("packages/config/nero.config.ts", "export default { keyAlias: true };");
    expect((await project.neroIn(".", "check")).stderr).toContain(
      "Move the options of packages/config/nero.config.ts into the root's nero.config.ts",
    );
  });

  test("the option is refused anywhere but in a workspace's root", async () => {
    const project = workspace({ "apps/web/nero.config.ts": ONE_PROJECT["nero.config.ts"] });
    expect(await project.neroIn("apps/web", "check")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("belongs in a workspace's root"),
    });
    expect(() => loadConfig(project.path(SHARED), { workspace: true })).toThrow("belongs in");
  });
});
