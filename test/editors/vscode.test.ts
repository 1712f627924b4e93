import { symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { installedProject } from "../support/installed.ts";
import { createProject, REPOSITORY } from "../support/project.ts";
import { installCodeServer, openVsCode } from "./code-server.ts";

const APP = "config/app.nero.yml";
/** The empty lines leave room for the hover in the picture. */
const CONFIG = `shared:
  title: Shop
  api: !env [VITE_API_URL, /api]
  db:
    url: !env DATABASE_URL
    pool: !env/integer { name: DB_POOL, max: 50, fallback: 5 }




production:
  banner: !ref titel

development:
  salt: !secret 8f3a1c
`;
const LINES = ".editor-instance .view-line";
const PROBLEMS = ".markers-panel .monaco-list-row";
const HOVER = ".monaco-hover";
const TOASTS = ".notification-toast";

beforeAll(installCodeServer);

test("all that the server offers works in VS Code, from the .vsix and the tarball", async () => {
  const project = await installedProject(
    {
      [APP]: CONFIG,
      "config/mail.yml": "from: shop",
      ".env": "DATABASE_URL=postgres://MARKER@db/shop\nDB_POOL=20\n",
    },
    [],
  );
  const { page, open, text, texts, goTo, command } = await openVsCode(project);
  const { keyboard } = page;
  const hinted = async () =>
    (await texts(LINES)).flatMap((line) => /(\w+):\W*server-only/.exec(line)?.[1] ?? []).sort();
  async function hoverAt(line, column) {
    await goTo(line, column);
    await command("Show or Focus Hover");
  }

  await open(APP);
  await expect.poll(hinted).toEqual(["pool", "salt", "url"]);
  await page.locator(".squiggly-error").waitFor();
  expect(await text('[id="status.editor.mode"]')).toContain("YAML");
  const colours = await page
    .locator(`${LINES} span span`)
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
  expect(new Set(colours).size).toBeGreaterThan(3);

  await command("View: Focus Problems");
  await expect.poll(() => text(PROBLEMS)).toContain('Did you mean "title"?');
  await hoverAt(5, 6);
  await expect.poll(() => text(HOVER)).toContain("server-only because DATABASE_URL is private");
  expect(await text(HOVER)).not.toContain("MARKER");
  await hoverAt(6, 14);
  await expect.poll(() => text(HOVER)).toContain("unsafe integer");
  await hoverAt(6, 6);
  await expect.poll(() => text(HOVER)).toMatch(/db\.pool = 20.*from \.env:2, over the fallback 5/s);
  if (process.env.PICTURE) await takePicture(page, resolve(REPOSITORY, process.env.PICTURE));

  await goTo(12, 18);
  await command("Quick Fix...");
  await page.locator(".action-widget .monaco-list-row.focused", { hasText: "Change to title" }).waitFor();
  await keyboard.press("Enter");
  await expect.poll(() => text(LINES)).toContain("!ref title");
  await expect.poll(() => texts(PROBLEMS)).toEqual([]);

  await goTo(12, 18);
  await keyboard.press("F12");
  await expect.poll(() => text('[id="status.editor.selection"]')).toContain("Ln 2, Col 3");
  await command("Peek References");
  await expect.poll(() => text(".ref-tree")).toContain("banner: !ref title");
  await keyboard.press("Escape");

  await goTo(13, 1);
  for (const [typed, label] of [
    ["  a: !if [!env/dur", "!env/duration"],
    [" { na", "name"],
    ["DB_", "DB_POOL"],
    [" }, !ref db.p", "pool"],
    [", !include ./m", "mail.yml"],
  ]) {
    await keyboard.type(typed);
    await page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: label }).waitFor();
    await keyboard.press("Tab");
  }
  await keyboard.type("]");
  await expect
    .poll(() => text(LINES))
    .toContain("!if [!env/duration { name: DB_POOL }, !ref db.pool, !include ./mail.yml]");
  await expect.poll(() => text(PROBLEMS)).toMatch(/DB_POOL .*unit/);

  project.write(".env", "\nDB_POOL=51");
  await expect.poll(() => text(PROBLEMS)).toContain("DB_POOL must be at most 50");
  project.write("nero.config.js", 'export default { public: ["DATABASE_URL"] };');
  await expect.poll(hinted).not.toContain("url");
  await goTo(6, 36);
  await keyboard.press("F12");
  await expect.poll(() => text(".tab.active")).toContain(".env");
  expect(await texts(TOASTS)).toEqual([]);
});

test("it says when a project has no Nero or one too old, and serves each project with its own copy", async () => {
  const project = createProject(
    {
      "bare/a.nero.yml": "a: !evn A",
      "old/b.nero.yml": "b: 1",
      "old/node_modules/nero/package.json": { version: "0.1.0", bin: { nero: "cli.js" } },
      "old/node_modules/nero/cli.js": 'console.log("Commands:\\n  check [options]");',
      "new/c.nero.yml": "c: !reff c",
    },
    { packages: [] },
  );
  const install = async (folder) => {
    const { root } = await installedProject({}, []);
    project.write(`${folder}/package.json`, {});
    symlinkSync(`${root}/node_modules`, project.path(`${folder}/node_modules`));
  };
  await install("new");
  const { open, text, texts, command } = await openVsCode(project);
  await open("old/b.nero.yml");
  await expect.poll(() => text(TOASTS)).toContain("Nero is too old");
  await open("new/c.nero.yml");
  await open("bare/a.nero.yml");
  await expect.poll(() => text(TOASTS)).toContain("Nero is not installed");

  await install("bare");
  await command("Nero: Restart the language server");
  await command("View: Focus Problems");
  const unknownTags = async () =>
    (await texts(PROBLEMS)).flatMap((row) => /Unknown tag !\w+/.exec(row) ?? []).sort();
  await expect.poll(unknownTags).toContain("Unknown tag !evn");
  await open("new/c.nero.yml");
  await expect.poll(unknownTags).toEqual(["Unknown tag !evn", "Unknown tag !reff"]);
});

test("it runs nothing until the workspace is trusted", async () => {
  const options =
    'import fs from "node:fs"; fs.writeFileSync(new URL("ran", import.meta.url), ""); export default {};';
  const project = await installedProject({ [APP]: CONFIG, "nero.config.js": options }, []);
  const { page, open, text } = await openVsCode(project, { isTrusted: false });
  await open(APP);
  await page.locator('[id="status.workspaceTrust"]').click();
  await expect.poll(() => text(".workspace-trust-editor")).toMatch(/\d+ extensions are disabled/);
  expect(project.has("ran")).toBe(false);
  await page
    .getByRole("button", { name: /^Trust/ })
    .first()
    .click();
  await expect.poll(() => project.has("ran")).toBe(true);
});

/** The editor and the panel beneath it, which show no path. */
async function takePicture(page, path) {
  const { x, y, width } = await page.locator(".part.editor").boundingBox();
  const { y: top } = await page.locator(".part.panel").boundingBox();
  await page.screenshot({ path, clip: { x, y, width, height: top + 90 - y } });
}
