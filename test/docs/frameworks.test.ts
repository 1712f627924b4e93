import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { FRAMEWORKS } from "../frameworks/frameworks.ts";
import { textOf } from "../support/manual.ts";
import { REPOSITORY } from "../support/project.ts";

const APPS = "test/frameworks/apps";
const linesOf = (code) => code.split("\n").flatMap((line) => line.trim().replace(/;$/, "") || []);

test("every app is driven by the scenario", () => {
  expect(FRAMEWORKS.map(({ name }) => name).sort()).toEqual(readdirSync(`${REPOSITORY}/${APPS}`).sort());
});

test.each(FRAMEWORKS)("the manual sets up $title as its app does", ({ name, title }) => {
  expect(textOf("README.md").replace(/\s+/g, " ")).toContain(title);
  const section = textOf("docs/frameworks.md")
    .split("\n## ")
    .find((part) => part.startsWith(`${title}\n`));

  const { dependencies } = JSON.parse(textOf(`${APPS}/${name}/package.json`));
  const versions = Object.values(dependencies);
  expect(versions.filter((version) => !/^\d+\.\d+\.\d+/.test(version))).toEqual([]);
  expect(versions.map((version) => /\d+\.\d+/.exec(version)[0])).toContain(
    /Tested with .*?(\d+\.\d+)/.exec(section)[1],
  );

  const snippets = [...section.matchAll(/^```\w+\n(?:\/\/ (.*?)\n)?(.*?)^```$/gms)];
  expect(snippets.length).toBeGreaterThan(1);
  for (const [, file, code] of snippets)
    expect(linesOf(textOf(`${APPS}/${name}/${file}`)), file).toEqual(expect.arrayContaining(linesOf(code)));
});
