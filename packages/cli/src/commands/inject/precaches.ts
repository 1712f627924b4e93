// A service worker that precaches fetches a page anew only when that page's revision in its list changes.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { tryOr } from "@nero/project";
import { SCRIPT_NAME } from "./page-records.ts";

const FLAT_OBJECT = /\{[^{}]*\}/g;
const URL_FIELD = /\burl["']?: *(["'`][^"'`]*["'`])/;
const REVISION_FIELD = /(\brevision["']?: *)(?:["'`][^"'`]*["'`]|null)/;
/** A path that ends in `.html`, or has no extension. */
const PAGE_PATH = /\.html?$|(?:^|\/)[^./]*$/i;

export interface Precache {
  file: string;
  /** In Latin-1, which keeps every byte. */
  code: string;
  /** The page that each entry stands for, by its URL as the code has it, quotes included. */
  pages: Map<string, string>;
  /** It stores a page in a way that no revision can mend. */
  staysStale: boolean;
}

/** The service workers that store pages when they are installed: those with a list of revisions, and plain ones. */
export function findPrecaches(directory: string, files: string[], pages: string[]): Precache[] {
  const [site, isPage] = [new Set(files), new Set(pages)];
  return files
    .filter((file) => SCRIPT_NAME.test(file))
    .flatMap((file) => {
      const code = readFileSync(file, "latin1");
      const entries = entriesIn(code);
      const precache: Precache = {
        file,
        code,
        pages: new Map(),
        staysStale: !entries.length && storesOnInstall(code),
      };
      for (const { url, hasIntegrity } of entries) {
        const path = pathOf(url);
        if (!PAGE_PATH.test(path)) continue;
        const served = filesAt(path, [dirname(file), directory]).find((file) => site.has(file));
        if (served && !isPage.has(served)) continue;
        if (served && !hasIntegrity) precache.pages.set(url, served);
        else precache.staysStale = true;
      }
      return precache.pages.size || precache.staysStale ? precache : [];
    });
}

/** The worker's code with each page's revision set to the MD5 of its content, which is what Workbox takes. */
export function withRevisions({ code, pages }: Precache, contentOf: (page: string) => Uint8Array): string {
  return code.replace(FLAT_OBJECT, (entry) => {
    const page = pages.get(URL_FIELD.exec(entry)?.[1] ?? "");
    if (!page) return entry;
    return entry.replace(REVISION_FIELD, `$1"${createHash("md5").update(contentOf(page)).digest("hex")}"`);
  });
}

function entriesIn(code: string): { url: string; hasIntegrity: boolean }[] {
  return (code.includes("revision") ? (code.match(FLAT_OBJECT) ?? []) : []).flatMap((entry) => {
    const url = URL_FIELD.exec(entry)?.[1];
    // An app's own data may have these two fields among others, and is not ours to change.
    const others = entry.replace(URL_FIELD, "").replace(REVISION_FIELD, "");
    const isEntry =
      REVISION_FIELD.test(entry) && !/(?<!integrity|size)["']?:/.test(others.replaceAll('"', ""));
    return url && isEntry ? { url, hasIntegrity: others.includes("integrity") } : [];
  });
}

function storesOnInstall(code: string): boolean {
  return (
    /["'`]install["'`]|\boninstall\b/.test(code) &&
    /\bcaches\.open\b/.test(code) &&
    /\.add(All)?\(/.test(code)
  );
}

function pathOf(quotedUrl: string): string {
  const path = Buffer.from(quotedUrl.slice(1, -1), "latin1")
    .toString()
    .replace(/^(?:\w+:)?\/\/[^/]*|[?#].*/g, "");
  return tryOr(path, () =>
    decodeURI(path.replace(/\\u([\da-f]{4})/gi, (escaped) => JSON.parse(`"${escaped}"`))),
  );
}

/** The files that a host may serve at a path, the likeliest first. An absolute one may start with the site's base. */
function filesAt(path: string, folders: string[]): string[] {
  const parts = path.split("/");
  const tails = path.startsWith("/") ? parts.slice(1).map((_, at) => parts.slice(at + 1).join("/")) : [path];
  return tails.flatMap((tail) =>
    folders.flatMap((folder) => [
      join(folder, tail),
      join(folder, `${tail}.html`),
      join(folder, tail, "index.html"),
    ]),
  );
}
