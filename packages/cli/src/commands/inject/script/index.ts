// `nero inject` as a POSIX script. test/deploy/script.test.ts holds the two to the same bytes.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { type ManifestVariable, nameIn } from "@nero/project";
import type { Precache } from "../precaches.ts";
import { COMMIT, FUNCTIONS, STAGE_PAGES } from "./files.ts";
import { FIND_BLOCK, FIND_REVISIONS } from "./places.ts";
import { shellWord } from "./quoting.ts";
import { leftToBrowser, valuesProgram } from "./values.ts";

const NGINX_ROOT = "/usr/share/nginx/html";

export function shellScript(
  directory: string,
  manifests: string[],
  variables: ManifestVariable[],
  precaches: Precache[],
): string {
  const revisions = precaches.flatMap(({ file, pages }) =>
    pages.size
      ? [
          ...[...pages].map(
            ([url, page]) => `revise ${words(nameIn(directory, file), utf8(url), nameIn(directory, page))}`,
          ),
          `note_worker ${words(nameIn(directory, file))}`,
        ]
      : [],
  );
  return [
    header(variables),
    "set -eu",
    "# This comes first, so that no variable of this script can stand in for one of the deployment's.",
    `block=$(printf '%s' ${shellWord(valuesProgram(variables))} | LC_ALL=C awk -f -)`,
    `find_block=${shellWord(FIND_BLOCK)}`,
    `find_revisions=${shellWord(FIND_REVISIONS)}`,
    `root=\${1:-${NGINX_ROOT}}`,
    FUNCTIONS,
    ...manifests.map((path) => `expect_manifest ${words(nameIn(directory, path), md5Of(path))}`),
    STAGE_PAGES,
    ...revisions,
    COMMIT,
  ].join("\n");
}

const md5Of = (path: string): string => createHash("md5").update(readFileSync(path)).digest("hex");
const words = (...texts: string[]): string => texts.map(shellWord).join(" ");
const utf8 = (latin1: string): string => Buffer.from(latin1, "latin1").toString();

function header(variables: ManifestVariable[]): string {
  const left = [...leftToBrowser(variables), "whatever a tag computes from a variable"].map(
    (line) => `#   ${line.replace(/\p{Cc}/gu, " ")}`,
  );
  return [
    "#!/bin/sh",
    '# Written by "nero inject --script" for one build. Write it again after each build.',
    `# Puts the public variables into each page of the folder that is its argument, else of ${NGINX_ROOT}.`,
    "# It checks presence, bools, integers, ports and enums. On an error it changes nothing.",
    "# It leaves these checks to the browser:",
    ...left,
  ].join("\n");
}
