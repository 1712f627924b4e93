import { Session } from "node:inspector/promises";
import { gzipSync } from "node:zlib";
import nero from "nero/vite";
import { rollup } from "rollup";
import { createBuilder } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { buildClient, buildServer, buildWithRollup, rollupPlugin } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { TWENTY_INTEGERS } from "../support/large-configs.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const app = (yaml, main = printer()) =>
  createProject({ "index.html": PAGE, "main.js": main, "app.nero.yml": yaml });
const minified = { build: { minify: true, sourcemap: false, modulePreload: false } };

describe("bytes", () => {
  test("a server module of 20 integer variables is at most 1.6 kB, minified and gzipped", async () => {
    const { output } = await buildServer(
      app(TWENTY_INTEGERS, 'export { default } from "./app.nero.yml";'),
      {},
      minified,
    );
    expect(output).toContain("is not an integer");
    expect(gzipSync(output, { level: 9 }).length).toBeLessThanOrEqual(1600);
  });

  test("a client whose variable cannot fail is at most 300 bytes, minified and gzipped", async () => {
    const project = app("api: !env [VITE_API, /api]");
    await buildClient(project, {}, minified);
    const output = project.readAll("dist/assets");
    expect(output).toContain("VITE_API");
    expect(gzipSync(output, { level: 9 }).length).toBeLessThanOrEqual(300);
  });

  test("a client with one integer variable is at most 700 bytes, minified and gzipped", async () => {
    const project = app("retries: !env/integer [VITE_RETRIES, 3]");
    await buildClient(project, {}, minified);
    const output = project.readAll("dist/assets");
    expect(output).toContain("is not an integer");
    expect(gzipSync(output, { level: 9 }).length).toBeLessThanOrEqual(700);
  });

  test("a module pays for conditions and secret files only if it uses them", async () => {
    const [plain, using] = [app("a: !env/bool A"), app("a: !if [!env/bool A, 1]")];
    await buildServer(plain);
    expect(plain.read("server/main.js")).not.toMatch(/withSecretFiles|choose/);
    await buildServer(using, { secretFiles: true });
    expect(using.read("server/main.js").match(/function (withSecretFiles|choose)\(/g)).toHaveLength(2);
    expect(using.read("server/main.js")).not.toMatch(/^import/m);
  });

  test("a config with no variable ships no runtime", async () => {
    const { output } = await buildServer(
      app('a: !str/format ["%05d", !ref b]\nb: 1\nc: !path [x, y]'),
      {},
      minified,
    );
    expect(output.length).toBeLessThan(90);
  });

  test.each([
    ["Vite", (project) => buildServer(project, {}, minified), "1"],
    [
      "Rollup",
      async (project) => (await buildWithRollup(project)) && { output: project.read("out/main.js") },
      "!uri https://h",
    ],
    [
      "a Vite client",
      async (project) =>
        (await buildClient(project, {}, minified)) && { output: project.readAll("dist/assets") },
      "[!env VITE_A, {a: !secret b}]",
    ],
  ])("one named import from a large config costs that key alone, in %s", async (_, build, value) => {
    const main = 'import { wanted } from "./app.nero.yml"; console.log(wanted);';
    const rest = Array.from(
      { length: 500 },
      (_, index) => `key${index}: {a: ${value}, b: [1, 2, 3, 4, 5, 6, 7, text]}`,
    ).join("\n");
    const [alone, among] = [
      await build(app("wanted: {a: 1}", main)),
      await build(app(`${rest}\nwanted: {a: 1}`, main)),
    ];
    expect(among.output).toBe(alone.output);
  });

  test("a module ships only the coercers and formats that it uses", async () => {
    const { output } = await buildServer(
      app('a: !str/format ["https://%s/", !env A]\nb: !env/bool B'),
      {},
      minified,
    );
    expect(output).toContain("yes/no");
    expect(output).not.toMatch(/directive|integer|calendar|JSON\.parse|absolute URL/);
  });
});

describe("a client's output", () => {
  async function readsOutput(yaml) {
    let isRead = false;
    const watch = {
      name: "watch",
      generateBundle(_, bundle) {
        bundle["big.js"] = {
          type: "asset",
          fileName: "big.js",
          get source() {
            isRead = true;
            return "";
          },
        };
      },
    };
    const project = app(yaml);
    const plugins = [rollupPlugin(project, { target: "client" }), watch];
    await (await rollup({ input: project.path("main.js"), plugins })).generate({});
    return isRead;
  }

  test("is not read for a config that the client has in full", async () => {
    expect(await readsOutput("title: Shop\nport: 3000")).toBe(false);
  });

  test.each(["title: Shop # or Store", "port: !env [PORT, 3000]", "production: {a: 1}\ntest: {a: 2}"])(
    "is read for %j",
    async (yaml) => expect(await readsOutput(yaml)).toBe(true),
  );

  test("is refused if it inlines even a config that the client has in full", async () => {
    const project = app("a: 1", `${printer()} console.log(new URL("./app.nero.yml", import.meta.url));`);
    await expect(buildClient(project)).rejects.toThrow("cannot have a config's YAML text");
  });
});

describe("what a start loads", () => {
  test("a server that no build runs does without node:worker_threads", async () => {
    const project = app("a: !env [A, 1]");
    await buildServer(project);
    project.write(
      "start.js",
      `const isLoaded = () => process.moduleLoadList.includes("NativeModule worker_threads");
      await import("./server/main.js");
      console.error(isLoaded(), process.getBuiltinModule("worker_threads") && isLoaded());`,
    );
    expect((await project.node("start.js")).stderr).toBe("false true\n");
  });

  test("the nero.config.ts of init is read without jiti, and one with code is run by it", async () => {
    const project = createProject({
      "start.js": `import { createRequire } from "node:module"; import { loadConfig } from "nero";
        loadConfig("config/app.nero.yml", { mode: "test" });
        console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("jiti")));`,
    });
    await project.nero(["init"]);
    expect(project.read("nero.config.ts")).toContain("strict: true");
    expect(await project.json("start.js")).toBe(false);
    project.write("nero.config.ts", "export default { strict: 1 < 2 };");
    expect(await project.json("start.js")).toBe(true);
  });
});

describe("parses", () => {
  /** js-yaml is bundled, so no spy reaches it. V8 counts the calls instead. */
  async function countParses() {
    const session = new Session();
    session.connect();
    onTestFinished(() => session.disconnect());
    await session.post("Profiler.enable");
    await session.post("Profiler.startPreciseCoverage", { callCount: true });
    return async () => {
      const { result } = await session.post("Profiler.takePreciseCoverage");
      return result
        .flatMap(({ url, functions }) => (url.includes("/dist/chunk-") ? functions : []))
        .find(({ functionName }) => functionName === "parseEvents")?.ranges[0].count;
    };
  }

  test("client, SSR and types take one in a build", async () => {
    const [project, parses] = [app("a: !env [A, 1]"), await countParses()];
    const environments = { client: {}, ssr: { build: { ssr: "main.js", outDir: "server" } } };
    await (
      await createBuilder({
        root: project.root,
        logLevel: "silent",
        plugins: [nero()],
        builder: {},
        environments,
      })
    ).buildApp();
    expect(["dist", "server", "app.nero.yml.d.ts"].map(project.has)).toEqual([true, true, true]);
    expect(await parses()).toBe(1);
  });

  test("a file that two configs include takes one", async () => {
    const project = app(
      "a: !include part.yml\nb: !include part.yml?root=c",
      `${printer()} import "./other.nero.yml";`,
    );
    project.write("part.yml", "c: {d: !secret long-secret}");
    project.write("other.nero.yml", "<<: !include part.yml");
    const parses = await countParses();
    await buildClient(project);
    expect(await parses()).toBe(3);
  });

  test("they take one in dev, and one more for each edit", async () => {
    const [project, parses] = [app("a: 1"), await countParses()];
    const dev = await startDev(project);
    const load = () => Promise.all([dev.request("/app.nero.yml?import"), dev.ssr("/app.nero.yml")]);
    await load();
    await dev.edit("app.nero.yml", "a: 2");
    await load();
    expect(await parses()).toBe(2);
  });

  test("a rebuild with the file unchanged takes none", async () => {
    const [project, parses] = [app("a: 1"), await countParses()];
    const options = { input: project.path("main.js"), plugins: [rollupPlugin(project)] };
    await rollup({ ...options, cache: (await rollup(options)).cache });
    expect(await parses()).toBe(1);
  });
});
