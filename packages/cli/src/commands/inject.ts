import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { envJson, envScript, MANIFEST_FILE } from "@nero/project";
import { globFiles } from "../glob-files.ts";
import { withBlock } from "../html-block.ts";
import { readManifest, valuesFor } from "../manifests.ts";
import { type ExitCode, FINE, UsageError } from "../outcome.ts";
import { replaceFiles } from "../replace-files.ts";
import { count, say, warn } from "../terminal.ts";
import { namedSource, type SourceFlags } from "../variable-sources.ts";

/** Writes the public variables into each page of a static build. It reads nothing outside that folder. */
export async function inject(directory: string, flags: SourceFlags): Promise<ExitCode> {
  if (!existsSync(directory) || !statSync(directory).isDirectory())
    throw new UsageError(`There is no folder ${directory}.`);
  const files = await globFiles(resolve(directory), [`**/${MANIFEST_FILE}`, "**/*.{html,htm}"]);
  const manifests = files.filter((file) => basename(file) === MANIFEST_FILE);
  const pages = files.filter((file) => !manifests.includes(file));
  if (!manifests.length) {
    throw new UsageError(
      `${directory} has no ${MANIFEST_FILE}. Name the output folder of a client build that imports a config.`,
    );
  }
  if (!pages.length) {
    throw new UsageError(
      `${directory} has no HTML file. A page that a server renders gets its values from publicEnvScript().`,
    );
  }

  const values = valuesFor(manifests.flatMap(readManifest), (await namedSource(flags)) ?? process.env);
  const block = envScript(envJson(values));
  replaceFiles(new Map(pages.map((page) => [page, injected(page, block)])));

  for (const copy of pages
    .flatMap((page) => [`${page}.gz`, `${page}.br`])
    .filter((path) => existsSync(path))) {
    warn(`${copy} is a compressed copy without the new values. Compress the page again, or remove the copy.`);
  }
  say(`Wrote ${count(Object.keys(values).length, "variable")} into ${count(pages.length, "page")}.`);
  return FINE;
}

// Read as Latin-1, every byte outside the block stays as it is, whatever the page's own encoding.
function injected(page: string, block: string): Uint8Array {
  const html = readFileSync(page, "latin1");
  if (html.slice(0, 4).includes("\0"))
    throw new UsageError(`${page} is UTF-16. Save it as UTF-8 and build again.`);
  return Buffer.from(withBlock(html, block), "latin1");
}
