import { expect, test } from "vitest";
import { browserTest, openPage, serveStatic } from "../support/browser.ts";
import { buildClient } from "../support/builds.ts";
import { createProject } from "../support/project.ts";

/** A build as Laravel, Rails or Django has it: scripts and Vite's manifest, and no page. */
async function backEnd(yaml) {
  const project = createProject({
    "main.js": 'import { text } from "./app.nero.yml"; window.result = text;',
    "app.nero.yml": yaml,
  });
  await buildClient(
    project,
    {},
    { build: { manifest: true, rollupOptions: { input: project.path("main.js") } } },
  );
  const { file } = JSON.parse(project.read("dist/.vite/manifest.json"))["main.js"];
  return Object.assign(project, {
    print: (env) => project.nero(["inject", "--print", "dist"], { env }),
    async render(block) {
      project.write(
        "dist/index.html",
        `<link rel="icon" href="data:,">${block}<script type="module" src="/${file}"></script>`,
      );
      return openPage(await serveStatic(project.path("dist")));
    },
  });
}

browserTest("--print gives a template the checked data block, and changes nothing", async () => {
  const project = await backEnd("text: !env VITE_TEXT");
  const before = project.readAll("dist");
  expect((await project.nero(["inject", "dist"])).stderr).toContain("nero inject --print");
  expect(await project.print({})).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/VITE_TEXT +is not set/),
  });

  const { stdout, stderr } = await project.print({
    VITE_TEXT: "</script> größe",
    VITE_UNUSED: "a",
    TOKEN: "a",
  });
  expect([stdout, stderr, project.readAll("dist")]).toEqual([
    String.raw`<script type="application/json" id="nero-env">{"VITE_TEXT":"\u003c/script\u003e gr\u00f6\u00dfe"}</script>${"\n"}`,
    "",
    before,
  ]);
  expect(await (await project.render(stdout)).result()).toBe("</script> größe");
});

test("a back end whose config reads no variable still gets a block", async () => {
  expect((await (await backEnd("text: a")).print({})).stdout).toContain('id="nero-env">{}<');
});

browserTest.each(["!env VITE_TEXT", "!env [VITE_TEXT, a]"])(
  "a damaged block is named as such, with %s",
  async (tag) => {
    const project = await backEnd(`text: ${tag}`);
    const { stdout } = await project.print({ VITE_TEXT: "a" });
    const page = await project.render(stdout.replace(/\{.*\}/, (json) => json.replaceAll('"', "&quot;")));
    await expect
      .poll(() => page.seen.errors)
      .toEqual([expect.stringMatching(/^Nero: script#nero-env is not JSON.*escaped/)]);
  },
);
