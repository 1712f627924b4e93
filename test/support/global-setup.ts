import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { obtainChromium } from "./chromium.ts";

export default function setup({ provide }) {
  const browser = obtainChromium();
  if (!browser) {
    const message = "No Chrome or Chromium was found or could be installed. Set CHROME_PATH.";
    if (process.env.CI === "true") throw new Error(message);
    console.warn(`\n${"!".repeat(80)}\n${message}\nALL BROWSER TESTS ARE SKIPPED.\n${"!".repeat(80)}\n`);
  }
  provide("chromium", browser);

  // Packing builds, so every test runs against today's source.
  const folder = mkdtempSync(join(tmpdir(), "nero-pack-"));
  // On Windows, npm is a script that only a shell can start.
  execSync("npm pack", { stdio: "pipe", env: { ...process.env, npm_config_pack_destination: folder } });
  provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
