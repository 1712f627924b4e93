import { describe, expect, test, vi } from "vitest";
import { buildClient, buildServer, buildWithRollup } from "../support/builds.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const PLANTED = `# MARKER-comment
templates:
  vault: &vault !secret {merged: MARKER-merged, inner: &inner MARKER-inner}
  reader: &reader {read: !env [TOKEN, MARKER-merged-fallback]}
shared:
  block: !secret {a: MARKER-shared}
development:
  title: MARKER-other-section
production:
  title: visible # MARKER-trailing-comment
  variable: !env TOKEN
  from_file: !env FILE_TOKEN
  fallback: !env [TOKEN, MARKER-fallback]
  secret: &secret !secret MARKER-secret
  block: {b: MARKER-overlay}
  by_ref: !ref secret
  by_deep_ref: !ref [block, b]
  by_alias: *secret
  by_inner_alias: *inner
  by_merge: {<<: [*vault, *reader], open: visible-too}
  by_format: !str/format ["MARKER-format %s", !ref fallback]
  by_uri: !uri ["https://", !ref secret]
  by_fallback: !env [VITE_OPEN, !ref secret]
  by_choice: !ref [block, !env [VITE_KEY, a]]
  by_name: !env [!ref secret, x]
  by_list: [MARKER-sibling, *secret]
  root: !path/package_root MARKER-path
`;

const clients = [
  { name: "Vite", build: buildClient },
  { name: "Rollup", build: (project, options) => buildWithRollup(project, { target: "client", ...options }) },
];
const app = (files) => createProject({ "index.html": PAGE, "main.js": printer(), ...files });

describe.each(clients)("a client build with $name", ({ build }) => {
  test("holds no planted marker, in code, source maps or manifest", async () => {
    vi.stubEnv("TOKEN", "MARKER-variable");
    const project = app({ "app.nero.yml": PLANTED, ".env": "FILE_TOKEN=MARKER-file" });
    const { output } = await build(project);
    expect(output).toContain("visible-too");
    expect(output).toContain('"mappings"');
    expect(output).not.toContain("MARKER");
    expect(output).not.toContain(`${project.root}/`);
  });

  test.each([
    'import { token } from "./app.nero.yml"; console.log(token);',
    'import { token as t } from "./shared.js"; console.log(t);',
  ])("fails on a named import of a server-only key: %s", async (main) => {
    const project = app({
      "app.nero.yml": "token: !env TOKEN",
      "main.js": main,
      "shared.js": 'export { token } from "./app.nero.yml";',
    });
    await expect(build(project)).rejects.toThrow(
      '"token" is server-only because it depends on the private variable TOKEN',
    );
  });

  test("fails on a server file", async () => {
    const project = app({ "db.server.nero.yml": "a: 1", "main.js": printer("./db.server.nero.yml") });
    await expect(build(project)).rejects.toThrow("cannot be imported by client code");
  });

  test.each(["raw", "url"])("fails on ?%s", async (query) => {
    const project = app({ "app.nero.yml": "a: 1", "main.js": printer(`./app.nero.yml?${query}`) });
    await expect(build(project)).rejects.toThrow("exposeSource: true");
  });
});

test("the server build of the planted file does hold its secrets", async () => {
  const { output } = await buildServer(app({ "app.nero.yml": PLANTED }));
  expect(output).toContain("MARKER-secret");
  expect(output).not.toMatch(/MARKER-(comment|trailing|other)/);
});

test("?raw works on the server, and on a client with exposeSource", async () => {
  const project = app({ "app.nero.yml": "a: 1 # note", "main.js": printer("./app.nero.yml?raw") });
  expect((await buildServer(project)).output).toContain("# note");
  expect((await buildClient(project, { exposeSource: true })).output).toContain("# note");
});

test.each([0, 4096])(
  "a config is refused as an asset, with an inline limit of %d",
  async (assetsInlineLimit) => {
    const project = app({
      "app.nero.yml": "a: !secret b",
      "main.js": 'console.log(new URL("./app.nero.yml", import.meta.url));',
    });
    await expect(buildClient(project, {}, { build: { assetsInlineLimit } })).rejects.toThrow(
      "cannot have a config's YAML text",
    );
  },
);

describe("Rollup without a target", () => {
  test("refuses a !secret in the chosen section", async () => {
    const project = app({ "app.nero.yml": "development: {a: 1}\nproduction: {a: !secret b}" });
    await expect(buildWithRollup(project)).rejects.toThrow(/app.nero.yml:2:17.*target: "server"/);
    await buildWithRollup(project, { mode: "development" });
    await buildWithRollup(project, { target: "server" });
    expect(await project.json("out/main.js")).toEqual({ a: "b" });
  });

  test.each(["iife", "umd"])("refuses server-only values in %s output", async (format) => {
    const project = app({ "app.nero.yml": "a: {b: !env [TOKEN, x]}" });
    await expect(buildWithRollup(project, {}, { format })).rejects.toThrow("the private variable TOKEN");
    project.write("app.nero.yml", "a: !env [VITE_OPEN, x]");
    await buildWithRollup(project, {}, { format });
    expect(await project.json("out/main.js")).toEqual({ a: "x" });
  });
});
