import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { STRUCTURAL_TAGS, tagTable } from "@nero/project";
import { describe, expect, test } from "vitest";
import { buildServer } from "../support/builds.ts";
import { blocksOf, filesOf, PAGES, textOf } from "../support/manual.ts";
import { createProject, printer, REPOSITORY } from "../support/project.ts";

const examples = (language) =>
  PAGES.flatMap((page) =>
    blocksOf(page)
      .filter((block) => block.language === language)
      .map((block, index) => ({ ...block, page, number: index + 1 })),
  );
const projectOf = (page, files) =>
  createProject({ ...filesOf(page), ...files }, { packages: ["nero", "zod"] });

test.each(examples("yaml"))(
  "YAML example $number of $page builds, and has the values that it shows",
  async ({ page, code }) => {
    const project = projectOf(page, { "example.nero.yml": code, "main.js": printer("./example.nero.yml") });
    const shown = Array.from(code.matchAll(/^(\w+):.* # => (.*)$/gm), ([, key, value]) => [
      key,
      JSON.parse(value),
    ]);
    for (const mode of ["development", "production"]) {
      expect((await buildServer(project, { mode })).log).not.toContain("example.nero.yml");
      const config = await project.json("server/main.js", { SECRET: "s", WORKERS: "4" });
      expect(config).toMatchObject(Object.fromEntries(shown));
    }
  },
);

test.each(examples("js").filter(({ file }) => !file))(
  "script $number of $page gives the results that it shows",
  async ({ page, code }) => {
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepEqual($1, $2); console.log("held");');
    const project = projectOf(page, { "script.js": `import assert from "node:assert/strict";\n${checked}` });
    const output = await project.must(process.execPath, ["script.js"]);
    expect(output.match(/held/g)).toHaveLength(code.match(/\/\/ =>/g).length);
  },
);

describe("the manual", () => {
  test("lists the error codes that the source has", () => {
    const sources = [
      "core/src/issues/errors.ts",
      "core/src/issues/warnings.ts",
      "core/src/issues/notes.ts",
      "core/src/runtime/reader.ts",
      "node/src/dig.ts",
    ].map((file) => readFileSync(`${REPOSITORY}/packages/${file}`, "utf8"));
    const codes = sources.join().match(/(?<=(?:problem\(|note\(|report\(|code:|"limit" :)\s*")[a-z-]+/g);
    const listed = textOf("docs/errors.md")
      .split("## At build time")[1]
      .match(/(?<=^\| `)[a-z-]+/gm);
    expect(new Set(listed)).toEqual(new Set(codes));
  });

  test("describes every built-in tag", () => {
    const tags = [
      ...[...tagTable(undefined, false)].flatMap(([name, { isAlias }]) => (isAlias ? [] : name)),
      ...STRUCTURAL_TAGS,
    ].map((name) => `!${name}`);
    expect(
      tags.filter((tag) => !tag.endsWith("?") && !textOf("docs/tags.md").includes(`\`${tag}\``)),
    ).toEqual([]);
  });

  test("has no broken link, and the README names each page", () => {
    const anchorsOf = (page) =>
      textOf(page)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        );
    const broken = PAGES.flatMap((page) =>
      [...textOf(page).matchAll(/\]\(([^)#]+)(?:#(.*?))?\)/g)].flatMap(([link, path, anchor]) => {
        const target = join(dirname(page), path);
        return existsSync(join(REPOSITORY, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : link;
      }),
    );
    expect(broken).toEqual([]);
    expect(PAGES.filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual(["README.md"]);
  });
});
