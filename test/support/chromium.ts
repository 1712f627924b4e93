import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [process.env.CHROME_PATH, ...onPath, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

function attempt(command: string, ...args: string[]) {
  return (
    spawnSync(command, args, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } })
      .status === 0
  );
}

/** The path of a browser, which is installed first if there is none. */
export function obtainChromium() {
  if (findChromium()) return findChromium();
  const isInstalled =
    process.getuid?.() === 0 &&
    attempt("apt-get", "update", "-qq") &&
    attempt("apt-get", "install", "-y", "-qq", "chromium");
  if (!isInstalled) {
    const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
    attempt(process.execPath, join(playwright, "cli.js"), "install", "chromium");
  }
  return findChromium();
}

export function launchChromium(executablePath: string | undefined) {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
