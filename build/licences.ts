import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "rolldown";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Puts the licence of each bundled library at the end of the file that holds its code. */
export const licences: Plugin = {
  name: "licences",
  generateBundle(_options, bundle): void {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== "chunk") continue;
      const folders = new Set(chunk.moduleIds.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []));
      chunk.code += [...folders].map(noticeOf).sort().join("");
    }
  },
};

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  const text = readFileSync(join(folder, file), "utf8").trim().replaceAll("*/", "* /");
  return `\n/*! Bundled: ${name} ${version}\n\n${text}\n*/\n`;
}
