import { expect, test } from "vitest";
import { installedProject } from "../support/installed.ts";
import { filesOf } from "../support/manual.ts";
import { expectLoaderOn, SHARED_MODULE, VALUES, valuesIn } from "../support/shared-module.ts";

const slow = { timeout: 300_000 };

test("one module has the same values under Vite SSR, Vitest, Node, tsx and node --test", slow, async () => {
  const project = await installedProject(
    {
      ...SHARED_MODULE,
      "vite.config.js": 'import nero from "nero/vite"; export default { plugins: [nero()] };',
      "ssr.js": `import { createServer } from "vite";
        const vite = await createServer({ root: import.meta.dirname, server: { middlewareMode: true, ws: false } });
        await vite.environments.ssr.runner.import("/src/main.js"); await vite.close();`,
      "src/values.test.js": 'import { test } from "vitest"; test("values", () => import("./main.js"));',
    },
    ["vite@8", "vitest@4", "tsx@4"],
  );
  for (const cwd of [project.root, project.path("elsewhere")]) {
    const run = async (...args) => valuesIn(await project.must(process.execPath, args, { cwd }));
    expect(await run(project.path("ssr.js"))).toEqual(VALUES);
    expect(await run(project.path("node_modules/vitest/vitest.mjs"), "run", "--root", project.root)).toEqual(
      VALUES,
    );
  }
  await expectLoaderOn(project, process.execPath);
});

test("a vite.config.ts reads the port, typed, with no secret set", slow, async () => {
  const files = filesOf("docs/outside-vite.md");
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", types: [] };
  const project = await installedProject(
    {
      ...files,
      ".env.production": "PORT=4321",
      "tsconfig.json": { compilerOptions, include: ["vite.config.ts"] },
      "port.js": `import { resolveConfig } from "vite";
        console.log((await resolveConfig({ mode: "production" }, "serve")).server.port);`,
    },
    ["vite@8"],
  );
  expect(await project.json("port.js")).toBe(4321);

  await project.bin("nero", "types");
  expect(await project.tsc()).toMatchObject({ code: 0 });
  project.write("vite.config.ts", files["vite.config.ts"].replace("server: { port }", "base: port"));
  expect((await project.tsc()).output).toContain("'number' is not assignable to type 'string'");
});
