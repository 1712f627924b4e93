import { readdirSync, readFileSync } from "node:fs";
import { REPOSITORY } from "./project.ts";

export const PAGES = [
  "README.md",
  ...readdirSync(`${REPOSITORY}/docs`).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export const textOf = (page) => readFileSync(`${REPOSITORY}/${page}`, "utf8");

/** The code blocks of a page. One that starts with a file's name in a comment is that file. */
export function blocksOf(page) {
  return Array.from(textOf(page).matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, language, code]) => ({
    language,
    code,
    file: /^(?:#|\/\/) ([\w/.]+\.\w+)\n/.exec(code)?.[1],
  }));
}

export function filesOf(page) {
  return Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
}
