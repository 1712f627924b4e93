// code-server is VS Code with its window in a browser.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { cleanEnv, REPOSITORY } from "../support/project.ts";

/** The last that runs on Node 20. It is VS Code 1.100, the oldest that the extension admits. */
const VERSION = "4.100.3";
const CACHE = join(REPOSITORY, "node_modules/.cache", `code-server-${VERSION}`);
const HOME = join(CACHE, "node_modules/code-server");

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  "extensions.autoCheckUpdates": false,
  "workbench.editor.enablePreview": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.fontSize": 15,
  "editor.hover.above": false,
  "editor.autoClosingBrackets": "never",
  "editor.wordBasedSuggestions": "off",
};

/** Its own install script would fetch binaries from outside the registry. */
export function installCodeServer() {
  if (existsSync(join(CACHE, "complete"))) return;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, "package.json"), "{}");
  const env = cleanEnv({ npm_config_nodedir: dirname(dirname(process.execPath)) });
  const npm = (args, cwd) => execSync(`npm ${args} --no-audit --no-fund`, { cwd, env, stdio: "pipe" });
  npm(`install --ignore-scripts code-server@${VERSION}`, CACHE);
  for (const folder of ["lib/vscode", "lib/vscode/extensions"])
    npm("install --omit=dev --ignore-scripts", join(HOME, folder));
  execSync("npm rebuild argon2", {
    cwd: CACHE,
    env: { ...env, npm_config_build_from_source: "true" },
    stdio: "pipe",
  });
  writeFileSync(join(CACHE, "complete"), "");
}

/** Opens a project in a VS Code that has the `.vsix` installed. */
export async function openVsCode(project, { isTrusted = true } = {}) {
  project.write("../data/User/settings.json", SETTINGS);
  const args = [
    join(HOME, "out/node/entry.js"),
    ...["--user-data-dir", project.path("../data"), "--extensions-dir", project.path("../extensions")],
    ...["--config", project.path("../config.yaml"), "--disable-telemetry", "--disable-update-check"],
  ];
  const env = cleanEnv({ HOME: project.path(".."), EXTENSIONS_GALLERY: "{}" });
  execFileSync(process.execPath, [...args, "--install-extension", join(REPOSITORY, "nero.vsix")], {
    env,
    stdio: "pipe",
  });
  const flags = [
    "--auth",
    "none",
    "--bind-addr",
    "127.0.0.1:0",
    ...(isTrusted ? ["--disable-workspace-trust"] : []),
  ];
  const server = spawn(process.execPath, [...args, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const browser = await launchChromium(inject("chromium"));
  onTestFinished(async () => {
    await browser.close();
    // The group holds the extension host and the language server too.
    process.kill(-server.pid, "SIGKILL");
    await once(server, "exit");
  });
  const origin = await new Promise((resolve, reject) => {
    server.stdout.on(
      "data",
      (text) => /listening on http/.test(text) && resolve(/http:\/\/[\d.:]+/.exec(text)[0]),
    );
    server.on("exit", () => reject(new Error("code-server has ended.")));
  });

  const page = await browser.newPage({ viewport: { width: 1280, height: 660 }, deviceScaleFactor: 1.5 });
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(`${origin}/?folder=${project.root}`);
  await page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  return workbenchOf(page);
}

function workbenchOf(page) {
  const texts = async (selector) =>
    (await page.locator(`${selector}:visible`).allInnerTexts()).map((text) => text.replaceAll("\u00a0", " "));

  async function quickly(text, row) {
    await page.keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(text);
    await page.locator(".quick-input-list .monaco-list-row.focused", { hasText: row }).waitFor();
    await page.keyboard.press("Enter");
  }

  return {
    page,
    texts,
    /** All the visible text of the elements that match. */
    text: async (selector) => (await texts(selector)).join("\n"),
    command: (title) => quickly(`>${title}`, title),
    async goTo(line, column) {
      await quickly(`:${line}:${column}`, `line ${line}`);
    },
    /** Clicks its way through the explorer. */
    async open(file) {
      for (const name of file.split("/")) {
        const row = page.locator(`.explorer-folders-view .monaco-list-row[aria-label="${name}"]`).last();
        if ((await row.getAttribute("aria-expanded")) !== "true") await row.click();
      }
      await page.locator(`.editor-instance .monaco-editor[data-uri$="/${file}"] .view-line`).first().click();
    },
  };
}
