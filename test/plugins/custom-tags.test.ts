import { expect, test } from "vitest";
import { browserTest } from "../support/browser.ts";
import { buildClient, buildServer, buildWithRollup } from "../support/builds.ts";
import { startDev } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const TAGS = `import { envTag } from "nero/tags";
import * as v from "valibot";
import { z } from "zod";
import { mark } from "./mark.ts";
enum Kind { Tag = "TAG-CODE" }
export default {
  shout: ([text]: [string]): string => (Kind.Tag ? mark + text.toUpperCase() : ""),
  port: envTag({ schema: z.coerce.number().int().min(1024) }),
  level: envTag({ schema: v.picklist(["low", "high"]) }),
  later: envTag({ schema: z.string().refine(async () => true) }),
};`;
const options = { tags: "./tags.ts" };

function app(yaml, files = {}) {
  const base = {
    "index.html": PAGE,
    "main.js": printer(),
    "tags.ts": TAGS,
    "mark.ts": 'export const mark: string = "!";',
    "app.nero.yml": yaml,
  };
  return createProject({ ...base, ...files }, { packages: ["nero", "zod", "valibot"] });
}

test("constant arguments fold, so even plain Rollup takes a TypeScript module", async () => {
  const project = app("a: !shout hi");
  expect((await buildWithRollup(project, options)).output).not.toContain("toUpperCase");
  expect(await project.json("out/main.js")).toEqual({ a: "!HI" });
});

test("a server-only use brings no tag code into the client", async () => {
  const project = app("a: !shout [!env MSG]\nb: !port PORT\nc: !shout hi");
  expect((await buildClient(project, options)).output).not.toMatch(/toUpperCase|ZodError/);
  project.write("app.nero.yml", "a: !shout [!env [VITE_MSG, hi]]");
  expect((await buildClient(project, options)).output).toContain("toUpperCase");
});

test("Zod and Valibot check variables at run time, and their messages carry no private value", async () => {
  const project = app(
    "a: !shout [!env [MSG, hi]]\nport: !port [PORT, 3000]\nlevel: !level? LEVEL\nopen: !level? VITE_LEVEL\nlater: !later? LATER",
  );
  await buildServer(project, options);
  expect(await project.json("server/main.js", { MSG: "yo", LEVEL: "low" })).toEqual({
    a: "!YO",
    port: 3000,
    level: "low",
    open: null,
    later: null,
  });

  const { stderr } = await project.node("server/main.js", {
    PORT: "hunter2",
    LEVEL: "hunter3",
    VITE_LEVEL: "medium",
    LATER: "x",
  });
  expect(stderr).toMatch(
    /PORT +is refused by !port.*\n +LEVEL +is refused by !level.*\n +VITE_LEVEL .*"medium".*\n +LATER +got a promise/,
  );
  expect(stderr).not.toContain("hunter");
});

test("inline tags fold, and show the way to a module when they cannot", async () => {
  const tags = { shout: ([text]) => text.toUpperCase() };
  const project = app("a: !shout hi");
  await buildServer(project, { tags });
  expect(await project.json("server/main.js")).toEqual({ a: "HI" });
  project.write("app.nero.yml", "\na: !shout [!env A]");
  await expect(buildServer(project, { tags })).rejects.toThrow(
    /app.nero.yml:2:4.*tags: "\.\/nero\.tags\.ts"/,
  );
});

test.each([
  ["export const a = 1;", "default export must be an object"],
  ["export default {", "cannot load the tags module"],
])("the tags module %j is refused", async (source, message) => {
  await expect(buildServer(app("a: 1", { "tags.ts": source }), options)).rejects.toThrow(message);
});

browserTest(
  "in dev, tags run in the browser without a late reload, and an edit to their imports updates the configs",
  async () => {
    const project = app("folded: !shout a\nlive: !shout [!env [VITE_A, b]]", {
      "main.js": 'import { folded, live } from "./app.nero.yml"; window.result = folded + live;',
      "server.nero.yml": "folded: !shout c",
    });
    const dev = await startDev(project, options);
    const page = await dev.open();
    await page.result("!A!B");
    expect([page.seen.loads, dev.sent.client]).toEqual([1, []]);
    expect((await dev.ssr("/server.nero.yml")).folded).toBe("!C");

    await dev.edit("mark.ts", "export const mark = ");
    await page.locator("vite-error-overlay").waitFor();
    await dev.edit("mark.ts", 'export const mark = "?";');
    await page.result("?A?B");
    expect((await dev.ssr("/server.nero.yml")).folded).toBe("?C");
  },
);
