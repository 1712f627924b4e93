import { cpSync, readFileSync, symlinkSync } from "node:fs";
import pluginYaml from "@rollup/plugin-yaml";
import nero from "nero/vite";
import { rollup } from "rollup";
import unpluginYaml from "unplugin-yaml/vite";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { buildClient, buildServer, buildWithRollup, failureOf, rollupPlugin } from "../support/builds.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, PAGE, printer, REPOSITORY } from "../support/project.ts";

const YAML = "# note\ntitle: Shop\nsalt: !secret MARKER\n";
const REFUSAL = "cannot have a config's YAML text";
const app = (files) => createProject({ "index.html": PAGE, "main.js": printer(), ...files });
const asAsset = (path) => `console.log(new URL(${JSON.stringify(path)}, import.meta.url));`;

describe("a config's text is refused in a client build", () => {
  test.each(
    ["../config/app.nero.yml", "./.hidden/app.nero.yml"].flatMap((path) =>
      [0, 4096].map((limit) => [path, limit]),
    ),
  )("as the asset %s, with an inline limit of %d", async (path, assetsInlineLimit) => {
    const project = app({ [path]: "a: 1", "main.js": asAsset(path) });
    await expect(buildClient(project, {}, { build: { assetsInlineLimit } })).rejects.toThrow(REFUSAL);
  });

  test("as ?raw through unplugin-yaml, which otherwise works beside Nero", async () => {
    const project = app({ "app.nero.yml": YAML, "other.yml": "a: theirs" });
    const run = () => build({ root: project.root, logLevel: "silent", plugins: [unpluginYaml(), nero()] });
    project.write("main.js", `${printer()} import text from "./other.yml?raw"; console.log(text);`);
    await run();
    expect(project.readAll("dist")).toMatch(/Shop.*a: theirs/s);
    project.write("main.js", printer("./app.nero.yml?raw"));
    await expect(run()).rejects.toThrow(REFUSAL);
  });

  test.each([
    ["a script", (text) => ({ renderChunk: (code) => `${code}console.log(${JSON.stringify(text)});` })],
    [
      "a file of another name",
      (source) => ({
        buildStart() {
          this.emitFile({ type: "asset", fileName: "x.txt", source });
        },
      }),
    ],
  ])("when a plugin puts it into %s", async (_, hooks) => {
    const yaml = YAML.replaceAll("\n", "\r\n");
    await expect(
      buildClient(app({ "app.nero.yml": yaml }), {}, { plugins: [{ name: "copy", ...hooks(yaml) }] }),
    ).rejects.toThrow(REFUSAL);
  });

  test.each([printer("./db.yml"), printer("./db.yml?raw"), asAsset("./db.yml")])(
    "when it is included: %s",
    async (main) => {
      const project = app({ "app.nero.yml": "db: !include db.yml", "db.yml": "a: 1", "main.js": main });
      await expect(buildClient(project, {}, { plugins: [pluginYaml()] })).rejects.toThrow(REFUSAL);
    },
  );

  describe.each(["../config", "./.config"])(
    "when a config in %s includes it, and nothing imports that",
    (folder) => {
      const part = `${folder}/parts/db.yml`;
      const files = { [`${folder}/app.nero.yml`]: "db: !include parts/db.yml", [part]: YAML };

      test.each([printer(`${part}?raw`), asAsset(part)])("%s", async (main) => {
        await expect(buildClient(app({ ...files, "main.js": main }))).rejects.toThrow(REFUSAL);
      });

      test.each(["", "?import&raw"])("and by the dev server, with the query %j", async (query) => {
        const project = app({ ...files, [`${folder}/other.yml`]: "a: served" });
        const dev = await startDev(project, {}, { server: { fs: { allow: [".."] } } });
        const bodyOf = async (file) => (await dev.request(`/@fs${project.path(file)}${query}`)).body;
        expect(await bodyOf(part)).not.toContain("MARKER");
        expect(await bodyOf(`${folder}/other.yml`)).toContain("served");
      });
    },
  );

  test("when all that it hides is a merged value, and the message names the output", async () => {
    const yaml = "db:\n  <<: {host: internal}\n  host: public\n";
    const plugin = { name: "copy", renderChunk: (code) => `${code}console.log(${JSON.stringify(yaml)});` };
    await expect(buildClient(app({ "app.nero.yml": yaml }), {}, { plugins: [plugin] })).rejects.toThrow(
      "The text is in assets/index-",
    );
  });

  test("as its declaration, which has the comments", async () => {
    const project = app({ "app.nero.yml": YAML });
    await buildClient(project);
    project.write("main.js", printer("./app.nero.yml.d.ts?raw"));
    await expect(buildClient(project)).rejects.toThrow(REFUSAL);
  });

  test("but other YAML is not", async () => {
    const project = app({
      "app.nero.yml": "a: 1",
      "api.yml": "a: 1\nb: 2",
      "main.js": `${printer()}${asAsset("./api.yml")}`,
    });
    expect((await buildClient(project, { strict: true })).output).toContain("data:text/yaml");
  });
});

test("under bundledDev a config works, and is refused as an asset", async () => {
  const serve = async (main) => {
    const dev = await startDev(
      app({ "app.nero.yml": YAML, "main.js": main }),
      {},
      { experimental: { bundledDev: true } },
    );
    const script = async () =>
      /src="(\/assets.*?)"/.exec((await dev.request("/", { Accept: "text/html" })).body)?.[1];
    await until(async () => (await script()) || dev.log().includes(REFUSAL));
    return (await script()) ? (await dev.request(await script())).body : dev.log();
  };
  expect(await serve(printer())).toContain("Shop");
  expect(await serve(asAsset("./app.nero.yml"))).toContain(REFUSAL);
});

describe("a file that a plugin copies into a client's folder", () => {
  const FIND = "where browsers get";
  const copy = (project, from, to, hook = "writeBundle") => ({
    name: "copy",
    [hook]: () => cpSync(project.path(from), project.path(to), { preserveTimestamps: true }),
  });
  const hosts = {
    dist: (project, options, plugin) => buildClient(project, options, { plugins: [plugin] }),
    out: (project, options, plugin, rest) =>
      buildWithRollup(project, { target: "client", envDir: ".", ...options }, { after: [plugin], ...rest }),
  };

  describe.each(Object.entries(hosts))("%s", (folder, run) => {
    test.each(["writeBundle", "closeBundle"])("is a find if it is a config, in %s", async (hook) => {
      const project = app({ "app.nero.yml": "a: 1", "db.server.nero.yml": "host: internal" });
      const plugin = copy(project, "db.server.nero.yml", `${folder}/deep/1f.yml`, hook);
      const message = `db.server.nero.yml: This file's text is in ${folder}/deep/1f.yml`;
      expect((await run(project, {}, plugin)).log.split(message)).toHaveLength(2);
      await expect(run(project, { strict: true }, plugin)).rejects.toThrow(message);
      expect((await run(project, { strict: true, exposeSource: true }, plugin)).log).not.toContain(FIND);
    });

    test("is a find if it is a .env file with a secret", async () => {
      const project = app({ "app.nero.yml": "key: !env API_KEY", ".env": "API_KEY=MARKER-12345" });
      const { log } = await run(project, {}, copy(project, ".env", `${folder}/.env`));
      expect(log).toContain(`(from API_KEY) is in ${folder}/.env:1`);
      expect(log).not.toContain("MARKER");
    });

    test("is none if it is other YAML", async () => {
      const project = app({ "app.nero.yml": YAML, "api.yml": "openapi: 3.1.0" });
      expect(
        (await run(project, { strict: true }, copy(project, "api.yml", `${folder}/api.yml`))).log,
      ).not.toContain(FIND);
    });
  });

  test("is none in a library that leaves its config to the app", async () => {
    const project = app({ "app.nero.yml": YAML });
    const external = [/\.nero\.yml$/];
    const [forRollup, forVite] = ["out", "dist"].map((to) =>
      copy(project, "app.nero.yml", `${to}/app.nero.yml`),
    );
    expect((await hosts.out(project, { strict: true }, forRollup, { external })).log).not.toContain(FIND);
    const library = { lib: { entry: "main.js", formats: ["es"] }, rollupOptions: { external } };
    expect(
      (await buildClient(project, { strict: true }, { plugins: [forVite], build: library })).log,
    ).not.toContain(FIND);
  });

  test("but the sources beside a bundle are no copies", async () => {
    const yaml = "key: !env API_KEY";
    const project = app({ "app.nero.yml": yaml, "twin.nero.yml": yaml, ".env": "API_KEY=MARKER-12345" });
    const plugin = rollupPlugin(project, { target: "client", envDir: ".", strict: true });
    const bundle = await rollup({ input: project.path("main.js"), plugins: [plugin] });
    await bundle.write({ file: project.path("bundle.js") });
    await expect(bundle.close()).resolves.toBeUndefined();
  });
});

test.each([
  ["a data URL", (text) => `export default "data:text/yaml;base64,${btoa(text)}"`],
  ["a string", (text) => `const text = ${JSON.stringify(text)};\nexport { text as default };`],
])("a config that an earlier plugin of Rollup loads as %s is compiled from its file", async (_, wrap) => {
  const project = app({ "app.nero.yml": YAML });
  const before = [{ name: "assets", load: (id) => (id.endsWith(".yml") ? wrap(YAML) : null) }];
  const { output } = await buildWithRollup(project, { target: "client" }, { before });
  expect(await project.json("out/main.js")).toEqual({ title: "Shop" });
  for (const text of ["MARKER", btoa(YAML)]) expect(output).not.toContain(text);
});

test("a rebuild knows the configs that have been created since", async () => {
  const project = app({ "app.nero.yml": "a: 1" });
  const plugins = [rollupPlugin(project, { target: "client", strict: true })];
  const run = async () => (await rollup({ input: project.path("main.js"), plugins })).generate({});
  await run();
  project.write("new.server.nero.yml", "salt: !secret MARKER-12345");
  project.write("main.js", `${printer()} console.log("MARKER-12345");`);
  await expect(run()).rejects.toThrow('The value of "salt"');
});

describe("a link keeps what its name says", () => {
  function linked(link, target, main = printer(`./${link}`)) {
    const project = app({ [target]: YAML, "main.js": main });
    symlinkSync(target, project.path(link));
    return project;
  }
  const clients = [buildClient, (project) => buildWithRollup(project, { target: "client" })];

  test.each([
    ["db.server.nero.yml", "db.nero.yml"],
    ["db.nero.yml", "db.server.nero.yml"],
    ["db.server.nero.yml", "settings.txt"],
  ])("%s, as a link to %s, is for servers alone", async (link, target) => {
    const project = linked(link, target);
    for (const client of clients)
      await expect(client(project)).rejects.toThrow("cannot be imported by client code");
    expect((await (await startDev(project)).request(`/${link}?import`)).body).not.toContain("Shop");
    await buildServer(project);
    expect(await project.json("server/main.js")).toEqual({ title: "Shop", salt: "MARKER" });
  });

  test("also through an alias and a package", async () => {
    const project = linked("db.server.nero.yml", "db.nero.yml", printer("@/db.server.nero.yml"));
    await expect(buildClient(project, {}, { resolve: { alias: { "@": project.root } } })).rejects.toThrow(
      "cannot be imported",
    );
    project.write("package.json", { type: "module", imports: { "#c/*": "./*" } });
    project.write("main.js", printer("#c/db.server.nero.yml"));
    await expect(buildClient(project)).rejects.toThrow("cannot be imported");
  });

  test("app.nero.yml, as a link to settings.yml, is a config that reloads and is guarded", async () => {
    const project = linked("app.nero.yml", "settings.yml");
    for (const client of clients) expect((await client(project)).output).toMatch(/^(?!.*MARKER).*Shop/s);
    const dev = await startDev(project);
    expect((await dev.ssr("/app.nero.yml")).title).toBe("Shop");
    expect((await dev.request("/app.nero.yml?import")).body).toContain("Shop");
    for (const query of ["", "?raw", "?import&raw"])
      expect((await dev.request(`/settings.yml${query}`)).body).not.toContain("MARKER");
    await dev.edit("settings.yml", "title: New");
    expect((await dev.ssr("/app.nero.yml")).title).toBe("New");
  });
});

describe("a host cannot draw a frame from the file", () => {
  test("in dev, for a broken tag", async () => {
    const dev = await startDev(app({ "app.nero.yml": `${YAML}a: !evn A` }));
    const error = await failureOf(dev.vite.environments.ssr.transformRequest("/app.nero.yml"));
    expect(() => readFileSync(error.loc.file)).toThrow("ENOENT");
    expect(error.fullCode.split("\n")[error.loc.line - 1]).toBe("a: !evn A");
    expect(JSON.stringify({ ...error, stack: error.stack })).not.toContain("MARKER");
  });

  test.each([
    ["a missing variable", "!env TOKEN", "TOKEN  is not set"],
    ["a broken tag", "!evn TOKEN", "Unknown tag"],
  ])("in Vitest, for %s", async (_, value, message) => {
    const project = createProject(
      {
        "vite.config.js": 'import nero from "nero/vite"; export default { plugins: [nero()] };',
        "app.nero.yml": `token: ${value}\n${Array.from({ length: 20 }, (_, index) => `salt${index}: !secret MARKER`).join("\n")}`,
        "app.test.js": 'import { test } from "vitest"; import "./app.nero.yml"; test("loads", () => {});',
      },
      { packages: ["nero", "vitest"] },
    );
    const { output } = await project.run(process.execPath, [
      `${REPOSITORY}/node_modules/vitest/vitest.mjs`,
      "run",
    ]);
    expect(output).toContain(message);
    expect(output).not.toContain("MARKER");
  });
});
