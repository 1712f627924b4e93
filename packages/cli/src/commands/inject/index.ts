import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { envJson, envScript, MANIFEST_FILE } from "@nero/project";
import { type ExitCode, FINE, UsageError } from "../../outcome.ts";
import { count, plain, say, warn } from "../../terminal.ts";
import { replaceFiles } from "../../workspace/replace-files.ts";
import { namedSource, type SourceFlags } from "../../workspace/variable-sources.ts";
import { isPage, withBlock } from "./html-block.ts";
import { readManifest, valuesFor } from "./manifests.ts";
import { findPrecaches, findSizeRecord } from "./page-records.ts";
import { PAGE_NAME, siteFiles } from "./site-files.ts";

/** Writes the public variables into each page of a static build. It writes nothing outside that folder. */
export async function inject(directory: string, flags: SourceFlags): Promise<ExitCode> {
  if (!existsSync(directory) || !statSync(directory).isDirectory())
    throw new UsageError(`There is no folder ${directory}.`);
  const { files, strayLinks } = siteFiles(directory);
  const manifests = files.filter((file) => basename(file) === MANIFEST_FILE);
  if (!manifests.length) {
    throw new UsageError(
      `${directory} has no ${MANIFEST_FILE}. Name the output folder of a client build that imports a config.`,
    );
  }
  for (const link of strayLinks)
    warn(
      `${link} is a link to nothing inside ${directory}, so no page is written through it. Put a copy in its place.`,
    );

  const documents = files
    .filter((file) => PAGE_NAME.test(file))
    .map((file) => ({ file, html: readHtml(file) }));
  const pages = documents.filter(({ html }) => isPage(html));
  if (!pages.length) {
    throw new UsageError(
      `${directory} has no HTML file that is a whole page. A page that a server renders gets its values from publicEnvScript().`,
    );
  }

  const values = valuesFor(manifests.flatMap(readManifest), (await namedSource(flags)) ?? process.env);
  const block = envScript(envJson(values));
  const changes = pages.flatMap(({ file, html }) => {
    const injected = withBlock(html, block);
    return injected === html ? [] : [[realpathSync(file), Buffer.from(injected, "latin1")] as const];
  });
  const record = findSizeRecord(
    directory,
    files,
    changes.map(([file]) => file),
  );
  if (record) {
    throw new UsageError(
      `${record} has recorded the size of each page, and that server would cut a longer one short. Nothing was written. ` +
        "Let the server render these pages with publicEnvScript(), or build for a static host.",
    );
  }
  replaceFiles(new Map(changes));

  warnOfStaleCopies(
    files,
    pages.map(({ file }) => file),
  );
  const written = new Set(pages.map(({ file }) => realpathSync(file)));
  say(`Wrote ${count(Object.keys(values).length, "variable")} into ${count(written.size, "page")}.`);
  for (const { file } of documents.filter(({ file }) => !written.has(realpathSync(file))))
    say(`Left ${plain(file)} alone: it is a fragment or a verification file.`);
  return FINE;
}

// Read as Latin-1, every byte outside the block stays as it is, whatever the page's own encoding.
function readHtml(file: string): string {
  const html = readFileSync(file, "latin1");
  if (html.slice(0, 4).includes("\0"))
    throw new UsageError(`${file} is UTF-16. Save it as UTF-8 and build again.`);
  return html;
}

function warnOfStaleCopies(files: string[], pages: string[]): void {
  for (const copy of pages.flatMap((page) => [`${page}.gz`, `${page}.br`]).filter((path) => existsSync(path)))
    warn(`${copy} is a compressed copy without the new values. Compress the page again, or remove the copy.`);
  for (const worker of findPrecaches(files)) {
    warn(
      `${worker} is a service worker that precaches, so returning visitors keep the old values. ` +
        "Generate it again now, or leave the pages out of its list.",
    );
  }
}
