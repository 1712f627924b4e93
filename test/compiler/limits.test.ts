import { describe, expect, test } from "vitest";
import { BEYOND_LIMITS, MULTIPLYING, REPEATING, WITHIN_LIMITS } from "../support/large-configs.ts";
import { configOf, emit } from "../support/modules.ts";
import { createProject, REPOSITORY } from "../support/project.ts";

describe("beyond a limit, under a 512 MB heap", () => {
  test.each(Object.entries(BEYOND_LIMITS))("%s is refused by name", async (_, [yaml, limit]) => {
    const project = createProject({ "app.nero.yml": yaml() });
    const { code, stderr } = await project.run(process.execPath, [
      "--max-old-space-size=512",
      `${REPOSITORY}/dist/cli.js`,
      "check",
    ]);
    expect(stderr).toContain(limit);
    expect(code).toBe(1);
  });
});

describe("within the limits", () => {
  test.each(Object.entries(WITHIN_LIMITS))("%s compiles", async (_, [yaml, size, probe]) => {
    const config = await configOf(yaml(size));
    expect(probe(config, size)).toBe("end");
  });

  test.each([
    ["flow lists", (depth) => `${"[".repeat(depth)}1${"]".repeat(depth)}`],
    [
      "block mappings",
      (depth) => `${Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}a:`).join("\n")} 1`,
    ],
    ["fallbacks", (depth) => `${"!env [NERO_UNSET, ".repeat(depth)}1${"]".repeat(depth)}`],
  ])("%s nest 200 deep, and no deeper", async (_, nest) => {
    expect(JSON.stringify(await configOf(nest(200)))).toContain("1");
    await expect(configOf(nest(201))).rejects.toThrow("200 levels");
  });
});

async function declareInSmallHeap(text, ...flags) {
  const project = createProject({ "app.nero.yml": text });
  await project.must(process.execPath, [
    "--max-old-space-size=256",
    `${REPOSITORY}/dist/cli.js`,
    "types",
    ...flags,
  ]);
  return project.read("app.nero.yml.d.ts");
}

test.each(Object.entries(MULTIPLYING))(
  "%s: the module and the declaration grow in step with the file",
  async (_, [yaml, size]) => {
    const text = yaml(size);
    for (const output of [emit(text, { mode: "production" }), await declareInSmallHeap(text)])
      expect(output.length).toBeLessThan(15 * text.length);
  },
);

test.each(["shared keys and empty sections", "shared variables and sections of one key"])(
  "%s: so does the declaration for a group",
  async (name) => {
    const [yaml, size] = MULTIPLYING[name];
    const text = `base: { own: 1 }\n${yaml(size)}`;
    expect((await declareInSmallHeap(text, "--mode", "base,production")).length).toBeLessThan(
      15 * text.length,
    );
  },
);

describe.each(Object.entries(REPEATING))("sections that repeat %s", (_, [yaml, mode]) => {
  test("are declared at 200 times 200", async () => {
    expect(await declareInSmallHeap(yaml(200), "--mode", mode)).toContain("k199");
  });

  test("are refused by name at 1,200 times 1,200, for types and for a module", async () => {
    const limit = "1 million repeated values";
    await expect(declareInSmallHeap(yaml(1200), "--mode", mode)).rejects.toThrow(limit);
    expect(() => emit(yaml(1200), { mode })).toThrow(limit);
  });
});
