import { execFileSync, spawn } from "node:child_process";
import nero from "nero/vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { buildClient, buildWithRollup } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const YAML = "open: !env [VITE_OPEN, unset]\nclosed: !env [CLOSED, unset]";
const lines = (value) => `VITE_OPEN=${value}\nCLOSED=${value}`;
const both = (value) => ({ open: value, closed: value });
const app = (files) =>
  createProject({ "app.nero.yml": YAML, "index.html": PAGE, "main.js": printer(), ...files });

async function printed(project, options) {
  const { stdout, output, code } = await project.nero(["print", "--json", "--reveal"], options);
  expect(code, output).toBe(0);
  return JSON.parse(stdout);
}

async function served(project, options, config) {
  const dev = await startDev(project, options, config);
  return { dev, values: (await dev.ssr(project.path("app.nero.yml"))).default };
}

describe("the plugin and the command line agree", () => {
  const MODES = {
    ".env.development": `${lines("development")}\nVITE_EXTRA=development`,
    ".env.staging": lines("staging"),
    ".env.eu": "CLOSED=eu",
    "app.nero.yml": `${YAML}\nextra: !env [VITE_EXTRA, unset]`,
  };

  test.each([
    ["staging", both("staging")],
    ["staging,eu", { open: "staging", closed: "eu" }],
  ])("on the files of NERO_MODE=%s", async (mode, expected) => {
    const project = app(MODES);
    vi.stubEnv("NERO_MODE", mode);
    const { dev, values } = await served(project);
    expect(values).toEqual({ ...expected, extra: "unset" });
    expect(await printed(project, { env: { NERO_MODE: mode } })).toEqual(values);

    await dev.restartWith(".env.staging", lines("edited"));
    expect((await dev.ssr("/app.nero.yml")).open).toBe("edited");
  });

  test("or it is said that a mode without files takes those of Vite's", async () => {
    const { dev, values } = await served(app(MODES), { mode: "review" });
    expect(values.closed).toBe("development");
    expect(dev.log()).toMatch(/\.env\.development is read because .* into \.env\.review or \.env\./);
  });

  test.each([
    ['"secrets"', "moved"],
    ["false", "unset"],
  ])("on envDir: %s", async (envDir, value) => {
    const project = app({
      "nero.config.js": `export default { envDir: ${envDir} };`,
      ".env": lines("beside"),
      "secrets/.env": lines("moved"),
    });
    const { dev, values } = await served(project);
    expect([values, await printed(project)]).toEqual([both(value), both(value)]);
    expect(dev.log()).not.toContain("[nero]");
    await buildWithRollup(project, { target: "server" });
    expect(await project.json("out/main.js")).toEqual({ open: value, closed: "unset" });
  });

  test("on quotes inside quotes, which Vite 8 alone would cut short", async () => {
    const project = app({ ".env": lines('"{"a":1}"') });
    const { dev, values } = await served(project);
    expect([values, await printed(project)]).toEqual([both('{"a":1}'), both('{"a":1}')]);
    expect(dev.log()).toContain("VITE_OPEN has quotes inside quotes");
  });

  function piped(script) {
    const project = app({ "lines.txt": `${lines("piped")}\n` });
    execFileSync("mkfifo", [project.path(".env")]);
    const writer = spawn(process.execPath, ["-e", script], { cwd: project.root });
    onTestFinished(() => writer.kill("SIGKILL"));
    return project;
  }
  const WRITE = 'fs.writeFileSync(".env", fs.readFileSync("lines.txt"))';

  test("on a named pipe", async () => {
    const project = piped(`setInterval(() => { try { ${WRITE} } catch {} }, 50)`);
    expect(await printed(project)).toEqual(both("piped"));
    const { values } = await served(project, {}, { server: { watch: { ignored: "**/.env" } } });
    expect(values).toEqual(both("piped"));
  });

  test("and a pipe that is written once does not hang a build", async () => {
    expect((await buildClient(piped(WRITE))).output).toContain("piped");
  });
});

describe("the advice for nero.config", () => {
  const adviceOf = async (files, config, options) =>
    (await buildClient(app(files), options, config)).log.match(/(?<=\[nero\] Add ).*?(?=\. Without)/g);
  const file = (options) => ({ "nero.config.js": `export default ${JSON.stringify(options)};` });

  test.each([
    [{}, { envPrefix: "PUBLIC_" }, {}, ['envPrefix: "PUBLIC_" to nero.config.ts']],
    [file({}), {}, { envPrefix: ["A_", "B_"] }, ['envPrefix: ["A_", "B_"] to nero.config.js']],
    [{ "env/.env": "" }, { envDir: "env" }, {}, ['envDir: "env" to nero.config.ts']],
    [{ ".env": "" }, { envDir: false }, {}, ["envDir: false to nero.config.ts"]],
    [file({ envPrefix: "PUBLIC_" }), { envPrefix: "PUBLIC_" }, {}, null],
    [file({ public: "APP_*" }), { envPrefix: ["VITE_", "APP_"] }, {}, null],
    [{}, { envDir: "empty" }, {}, null],
  ])("with %j, Vite's %j and the options %j is %j", async (files, config, options, advice) => {
    const yaml = "a: !env [VITE_A, a]\nb: !env [PUBLIC_B, b]\nc: !env [A_C, c]";
    expect(await adviceOf({ ...files, "app.nero.yml": yaml }, config, options)).toEqual(advice);
  });

  test("is given by a client build whose only variable is private, and a read of it names the prefix", async () => {
    const project = app({
      "main.js": 'import settings from "./app.nero.yml"; console.log(settings.api);',
      "app.nero.yml": "api: !env [VITE_API, /api]",
    });
    const { log } = await buildClient(project, {}, { envPrefix: "APP_" });
    expect(log).toContain('Add envPrefix: "APP_"');
    expect(log).toContain("the APP_ prefix");
  });

  test("is given once by an instance that serves two servers", async () => {
    const project = app();
    const config = { envPrefix: "PUBLIC_", plugins: [nero()] };
    const others = { exclude: "**" };
    const logs = [
      (await served(project, others, config)).dev.log(),
      (await served(project, others, config)).dev.log(),
    ];
    // Each server also has an instance of its own.
    expect(logs.map((log) => log.match(/Add envPrefix/g).length)).toEqual([2, 1]);
  });
});

test("a variable that the host has copied from another .env file into process.env is named", async () => {
  const project = app({ ".env": lines("base"), ".env.staging": lines("staging") });
  const log = async () => (await buildClient(project, { mode: "staging" })).log;
  expect(await log()).not.toContain("process.env");
  vi.stubEnv("CLOSED", "deployed");
  vi.stubEnv("VITE_OPEN", "base");
  expect(await log()).toContain("process.env holds VITE_OPEN as .env has it");
});

test("envPrefix takes VITE_ away from the command line", async () => {
  const project = app({
    "nero.config.js": 'export default { envPrefix: "PUBLIC_" };',
    "app.nero.yml": "token: !env VITE_TOKEN\napi: !env PUBLIC_API",
    ".env": "VITE_TOKEN=MARKER\nPUBLIC_API=/api",
  });
  expect((await project.nero(["print"])).stdout).toMatch(/token: "?\*{8}"?\napi: \/api/);
  expect((await buildClient(project)).output).not.toContain("MARKER");
  expect((await project.nero(["types", "--check"])).code).toBe(0);
});

test("messages about a server-only key name the prefix in force", async () => {
  const remedy = '(the PUBLIC_ prefix or the "public" option)';
  const project = app({
    "main.js": 'import config from "./app.nero.yml"; console.log(config[process.argv[2] ?? "closed"]);',
  });
  await buildWithRollup(project, { target: "client", envPrefix: "PUBLIC_" });
  expect((await project.node("out/main.js")).stderr).toContain(remedy);
  project.write("main.js", 'import { closed } from "./app.nero.yml"; console.log(closed);');
  await expect(buildClient(project, {}, { envPrefix: "PUBLIC_" })).rejects.toThrow(remedy);
});

describe("nero.config", () => {
  const FILES = {
    "nero.config.js": 'export default { tags: "./tags.js" };',
    "tags.js": 'export default { where: () => "above" };',
    "web/tags.js": 'export default { where: () => "in the root" };',
    "web/app.nero.yml": "place: !where []",
    "web/plain.yml": "place: !where []",
  };
  const serve = (project, options) => startDev(project, options, { root: project.path("web") });

  test("is found above the root, and by the command line in either folder", async () => {
    const project = createProject(FILES);
    expect((await (await serve(project)).ssr("/app.nero.yml")).place).toBe("above");
    for (const cwd of [project.root, project.path("web")]) {
      expect(await printed(project, { cwd })).toEqual({ place: "above" });
      expect((await project.nero(["types", "--check"], { cwd })).code).toBe(0);
    }
  });

  test("leaves the paths of inline options counting from the root", async () => {
    const dev = await serve(createProject(FILES), { tags: "./tags.js", include: "plain.yml" });
    expect((await dev.ssr("/plain.yml")).place).toBe("in the root");
  });

  test("is not looked for beyond the nearest package.json", async () => {
    const project = createProject({ ...FILES, "web/package.json": {} });
    expect((await project.nero(["check"], { cwd: project.path("web") })).stderr).toContain("!where");
  });
});
