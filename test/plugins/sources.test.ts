import { symlinkSync } from "node:fs";
import fc from "fast-check";
import { loadConfig } from "nero";
import { expect, test, vi } from "vitest";
import { buildClient, buildServer } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

/** The config as each entry gives it. */
async function throughEveryEntry(project, env) {
  const run = async (args) => JSON.parse(await project.must(process.execPath, args, { env }));
  const { stdout, stderr } = await project.nero(["print", "--json", "--reveal"], { env });
  expect(stderr).toBe("");
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const dev = (await (await startDev(project)).ssr("/app.nero.yml")).default;
  vi.unstubAllEnvs();
  return {
    dev,
    loader: await run(["--import", "nero/register", "main.js"]),
    loadConfig: loadConfig(project.path("app.nero.yml"), { env }),
    print: JSON.parse(stdout),
  };
}

test.each([false, true])("for any mix of sources, every entry agrees (strict: %s)", async (strict) => {
  const PLACES = ["process", ".env.development.local", ".env.local", ".env"];
  const setting = fc.record({
    place: fc.constantFrom(...PLACES),
    form: fc.constantFrom("", "", "_DEV"),
    isBlank: fc.boolean(),
  });
  const variable = fc.record({
    prefix: fc.constantFrom("", "VITE_"),
    tag: fc.constantFrom("!env", "!env/integer"),
    settings: fc.array(setting, { maxLength: 4 }),
    mountedBy: fc.option(fc.constantFrom(...PLACES), { freq: 2 }),
  });
  // One project holds all the samples, since each entry takes a while to start.
  const sources = Object.fromEntries(PLACES.map((place) => [place, {}]));
  const project = createProject({ "main.js": printer(), mounted: "7\n" });
  const lines = fc
    .sample(variable, { seed: 19, numRuns: 300 })
    .map(({ prefix, tag, settings, mountedBy }, index) => {
      const name = `${prefix}V${index}`;
      for (const [at, { place, form, isBlank }] of settings.entries())
        sources[place][name + form] = isBlank ? "" : `${10 + at}`;
      if (mountedBy && settings.every(({ form, isBlank }) => form || isBlank))
        sources[mountedBy][`${name}_FILE`] = project.path("mounted");
      return `v${index}: ${tag} [${name}, 1]`;
    });
  project.write("app.nero.yml", lines.join("\n"));
  project.write(
    "nero.config.js",
    `export default { strict: ${strict}, secretFiles: true, keyAlias: "dev" };`,
  );
  for (const place of PLACES.slice(1))
    project.write(
      place,
      Object.entries(sources[place])
        .map(([name, value]) => `${name}=${value}`)
        .join("\n"),
    );

  const { dev, ...others } = await throughEveryEntry(project, sources.process);
  expect(others).toEqual({ loader: dev, loadConfig: dev, print: dev });
  expect(Object.values(dev)).toEqual(expect.arrayContaining([1, 7, "7", 10, "13", ...(strict ? [] : [""])]));
});

test("a blank in the process gives way to .env, and an escaped $ survives being used", async () => {
  const project = createProject({
    "app.nero.yml":
      "port: !env/integer [PORT, 1]\nopen: !env/integer [VITE_PORT, 1]\nurl: !env URL\nlater: !env LATER",
    ".env": "PORT=4000\nVITE_PORT=4000\nURL=app:${DB_PASS}@db\nNERO_ENV_ALL_OPTIONAL=1",
    ".env.local": "DB_PASS=pa\\$word1",
    "main.js": printer(),
  });
  const values = Object.values(await throughEveryEntry(project, { PORT: "", VITE_PORT: "" }));
  expect(values).toEqual(Array(4).fill({ port: 4000, open: 4000, url: "app:pa$word1@db", later: null }));
});

test("a secret's file that is not mounted fails loadConfig only when the secret is used", () => {
  const path = createProject({ "app.nero.yml": "port: 1\ntoken: !env TOKEN" }).path("app.nero.yml");
  const config = loadConfig(path, { secretFiles: true, env: { TOKEN_FILE: `${path}.gone` } });
  expect(config.port).toBe(1);
  expect(() => config.token).toThrow("cannot be read as text from the file that TOKEN_FILE names");
});

test("an error about an invalid variable names the line that set it, wherever Nero read the files", async () => {
  const project = createProject({
    "app.nero.yml": "port: !env/integer VITE_PORT",
    ".env": "VITE_PORT=1",
    ".env.local": "# forgotten\nVITE_PORT=MARKER",
    "main.js": printer(),
  });
  const dev = await startDev(project);
  const messages = [
    (await project.nero(["check"])).stderr,
    (await project.nero(["print", "--env-file", ".env.local"])).stderr,
    (await project.run(process.execPath, ["--import", "nero/register", "main.js"])).stderr,
    await dev.ssr("/app.nero.yml").catch(({ message }) => message),
    await dev.request("/app.nero.yml?import").then(dev.log),
    await Promise.resolve()
      .then(() => loadConfig(project.path("app.nero.yml")))
      .catch(({ message }) => message),
  ];
  for (const message of messages) {
    expect(message).toContain("It is set in .env.local:2");
    expect(message).not.toContain("MARKER");
  }
  expect((await project.nero(["check"], { env: { VITE_PORT: "x" } })).stderr).not.toContain(".env");
});

test("an edit to what !env/export stores reaches a running dev server", async () => {
  const yaml = (value) => `a: !env/export [EXPORTED, ${value}]\nb: !env/export [VITE_EXPORTED, ${value}]`;
  for (const name of ["EXPORTED", "VITE_EXPORTED"]) vi.stubEnv(name, undefined);
  const dev = await startDev(createProject({ "app.nero.yml": yaml("old") }));
  const seen = async () => [...Object.values((await dev.ssr("/app.nero.yml")).default), process.env.EXPORTED];
  expect(await seen()).toEqual(["old", "old", "old"]);
  await dev.edit("app.nero.yml", yaml("new"));
  expect(await seen()).toEqual(["new", "new", "new"]);
  await dev.restartWith(".env", "EXPORTED=file");
  expect(await seen()).toEqual(["file", "new", "file"]);
});

test.each(["real/app.nero.yml", "real/app.yml"])(
  "a link to %s includes from the real file's folder",
  async (target) => {
    const project = createProject({
      [target]: "a: !include part.yml",
      "real/part.yml": "real",
      "part.yml": "beside the link",
      "main.js": printer(),
    });
    symlinkSync(target, project.path("app.nero.yml"));
    await buildServer(project);
    expect(await project.json("server/main.js")).toEqual({ a: "real" });
    expect((await project.nero(["print", "app.nero.yml"])).stdout).toBe("a: real\n");
    expect(loadConfig(project.path("app.nero.yml"))).toEqual({ a: "real" });
  },
);

test.each([
  ["a", "b"],
  ["b", "a"],
])(
  "inject demands what one config includes always, and another under an !if (%s first)",
  async (...order) => {
    const project = createProject({
      "index.html": PAGE,
      "main.js": order
        .map((name) => `import ${name} from "./${name}.nero.yml"; console.log(${name});`)
        .join(""),
      "a.nero.yml": "x: !include part.yml",
      "b.nero.yml": "x: !if [!env/bool? VITE_ON, !include part.yml]",
      "part.yml": "url: !env VITE_URL",
    });
    await buildClient(project);
    project.write("inject.sh", (await project.nero(["inject", "--script", "dist"])).stdout);
    for (const env of [{}, { VITE_ON: "1" }]) {
      for (const result of [
        await project.nero(["inject", "dist"], { env }),
        await project.run("sh", ["inject.sh", "dist"], { env }),
      ])
        expect(result).toMatchObject({
          code: 1,
          stderr: expect.stringMatching(/1 variable needs attention\n +VITE_URL/),
        });
    }
  },
);

test("what loadConfig has exported does not hide an edit from the dev server", async () => {
  vi.stubEnv("EXPORTED", undefined);
  const project = createProject({ "app.nero.yml": "a: !env/export [EXPORTED, old]" });
  loadConfig(project.path("app.nero.yml"));
  expect(process.env.EXPORTED).toBe("old");
  const dev = await startDev(project);
  await dev.ssr("/app.nero.yml");
  await dev.edit("app.nero.yml", "a: !env/export [EXPORTED, new]");
  expect((await dev.ssr("/app.nero.yml")).a).toBe("new");
});
