import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import {
  envJson,
  envScript,
  isFolder,
  MANIFEST_FILE,
  type ManifestVariable,
  processSource,
} from "@nero/project";
import { type ExitCode, FINE, UsageError } from "../../outcome.ts";
import { count, plain, say, warn } from "../../terminal.ts";
import { replaceFiles } from "../../workspace/replace-files.ts";
import { namedSource, type SourceFlags } from "../../workspace/variable-sources.ts";
import { isPage, withBlock } from "./html-block.ts";
import { readManifest, valuesFor } from "./manifests.ts";
import { refuseRecordedSizes } from "./page-records.ts";
import { findPrecaches, type Precache, withRevisions } from "./precaches.ts";
import { shellScript } from "./script/index.ts";
import { leftToBrowser } from "./script/values.ts";
import { PAGE_NAME, type SiteFiles, siteFiles } from "./site-files.ts";
import { refuseStarvedWorkers, warnOfWorkers } from "./workers.ts";

export interface InjectFlags extends SourceFlags {
  print?: boolean;
  script?: boolean;
}

/** The output folder of a client build. */
interface Build extends SiteFiles {
  directory: string;
  manifests: string[];
  variables: ManifestVariable[];
}

/** Gives a static build its public variables. It writes nothing outside that folder. */
export async function inject(directory: string, flags: InjectFlags): Promise<ExitCode> {
  const build = await openBuild(directory);
  refuseStarvedWorkers(build.variables);
  if (flags.script) process.stdout.write(await scriptFor(build));
  else if (flags.print) say(envScript(envJson(await checkedValues(build, flags))));
  else await writePages(build, pagesOf(build), await checkedValues(build, flags));
  return FINE;
}

async function openBuild(directory: string): Promise<Build> {
  if (!isFolder(directory)) throw new UsageError(`There is no folder ${directory}.`);
  const site = await siteFiles(directory);
  const manifests = site.files.filter((file) => basename(file) === MANIFEST_FILE);
  if (!manifests.length) {
    throw new UsageError(
      `${directory} has no ${MANIFEST_FILE}. Name the output folder of a client build that imports a config.`,
    );
  }
  return { ...site, directory, manifests, variables: manifests.flatMap(readManifest) };
}

async function checkedValues({ variables }: Build, flags: SourceFlags): Promise<Record<string, string>> {
  const values = valuesFor(variables, (await namedSource(flags)) ?? processSource());
  warnOfWorkers(variables, values);
  return values;
}

/** The HTML of each page, by its path. */
function pagesOf({ directory, files, strayLinks }: Build): Map<string, string> {
  for (const link of strayLinks)
    warn(
      `${link} is a link to nothing inside ${directory}, so no page is written through it. Put a copy in its place.`,
    );
  const documents = files
    .filter((file) => PAGE_NAME.test(file))
    .map((file) => [file, readHtml(file)] as const);
  const pages = new Map(documents.filter(([, html]) => isPage(html)));
  if (!pages.size) {
    throw new UsageError(
      `${directory} has no HTML file that is a whole page. A page that a server renders gets its values from ` +
        'publicEnvScript(), or in another language from "nero inject --print".',
    );
  }
  return pages;
}

// Read as Latin-1, every byte outside the block stays as it is, whatever the page's own encoding.
function readHtml(file: string): string {
  const html = readFileSync(file, "latin1");
  if (html.slice(0, 4).includes("\0"))
    throw new UsageError(`${file} is UTF-16. Save it as UTF-8 and build again.`);
  return html;
}

async function scriptFor(build: Build): Promise<string> {
  const pages = [...pagesOf(build).keys()];
  await refuseRecordedSizes(build.directory, build.files, pages);
  warnOfWorkers(build.variables);
  const left = leftToBrowser(build.variables);
  if (left.length)
    warn(
      `The script leaves ${count(left.length, "check")} to the browser, which its first lines list. "nero check" makes them ahead of a deployment.`,
    );
  return shellScript(build.directory, build.manifests, build.variables, precachesOf(build, pages));
}

async function writePages(
  build: Build,
  pages: Map<string, string>,
  values: Record<string, string>,
): Promise<void> {
  const { directory, files } = build;
  const block = envScript(envJson(values));
  const changes = new Map<string, Buffer>();
  function change(file: string, before: string, after: string): void {
    if (after !== before) changes.set(realpathSync(file), Buffer.from(after, "latin1"));
  }

  for (const [file, html] of pages) change(file, html, withBlock(html, block));
  await refuseRecordedSizes(directory, files, [...changes.keys()]);
  const contentOf = (page: string): Buffer => changes.get(realpathSync(page)) ?? readFileSync(page);
  const workers = precachesOf(build, [...pages.keys()]).filter(({ pages }) => pages.size);
  for (const worker of workers) change(worker.file, worker.code, withRevisions(worker, contentOf));
  replaceFiles(changes);

  const copies = [...pages.keys(), ...workers.map(({ file }) => file)].flatMap((file) => [
    `${file}.gz`,
    `${file}.br`,
  ]);
  for (const copy of copies.filter((path) => existsSync(path)))
    warn(`${copy} is a compressed copy without the new values. Compress the file again, or remove the copy.`);
  const written = new Set([...pages.keys()].map((file) => realpathSync(file)));
  say(`Wrote ${count(Object.keys(values).length, "variable")} into ${count(written.size, "page")}.`);
  for (const { file } of workers) say(`Updated the precache list of ${plain(file)}.`);
  for (const file of files.filter((file) => PAGE_NAME.test(file) && !written.has(realpathSync(file))))
    say(`Left ${plain(file)} alone: it is a fragment or a verification file.`);
}

function precachesOf({ directory, files }: Build, pages: string[]): Precache[] {
  const precaches = findPrecaches(directory, files, pages);
  for (const { file } of precaches.filter(({ staysStale }) => staysStale)) {
    warn(
      `${file} is a service worker that precaches, in a way that Nero cannot update, so returning visitors keep ` +
        "the old values. Generate it again after each injection, or leave the pages out of its list.",
    );
  }
  return precaches;
}
