import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createEnv } from "../src/env.ts";
import { configFor, createParser, dig, NeroError, parse, parseFile } from "../src/index.ts";

test("env replaces process.env", () => {
  vi.stubEnv("NERO_TEST", "process");
  expect([parse("!env? NERO_TEST"), parse("!env? NERO_TEST", { env: {} })]).toEqual(["process", null]);
});

test("configFor prefers the .nero.yml file, and parseFile takes any", () => {
  const configDir = mkdtempSync(join(tmpdir(), "nero-"));
  onTestFinished(() => rmSync(configDir, { recursive: true }));
  writeFileSync(join(configDir, "app.yml"), "production: {from: plain}");
  expect(configFor("app", { configDir, mode: "production" })).toEqual({ from: "plain" });
  writeFileSync(join(configDir, "app.nero.yml"), "from: nero");
  expect(configFor("app", { configDir })).toEqual({ from: "nero" });
  expect(parseFile(pathToFileURL(join(configDir, "app.yml")), { root: "production" })).toEqual({
    from: "plain",
  });
  expect(() => configFor("other", { configDir })).toThrow(/other\.nero\.yml.*other\.yml/);
});

test("a parser returns errors instead of throwing", () => {
  const parser = createParser({ tags: { one: () => 1 } });
  expect(parser.parse("!one x")).toEqual({ value: 1, errors: [] });
  expect(parser.parse("[")).toMatchObject({ value: undefined, errors: [{ code: "syntax" }] });
  expect(parser.parseFile("absent.yml").errors).toMatchObject([{ code: "unreadable" }]);
});

test("dig throws when the path is absent", () => {
  const config = { a: [{ b: null }] };
  expect(dig(config, "a", 0, "b")).toBeNull();
  expect(() => dig(config, "a", 1, "b")).toThrow("a[1]");
  expect(() => dig(config, "toString")).toThrow(NeroError);
});

test.each([
  [{ mdoe: "x" }, 'Did you mean "mode"?'],
  [{ public: ["*"] }, "none of which matches every variable"],
  [{ yamlVersion: 1.1 }, '"1.1" or "1.2"'],
  [{ tags: { a: 1 } }, 'the tag "a" must be a function'],
])("the option %j is refused", (options, message) => expect(() => parse("", options)).toThrow(message));

describe("createEnv", () => {
  test("reads, tests and assigns under a namespace", () => {
    const source = {
      GIT_BROWSER: "firefox",
      GIT_DATA_DIR: "/d",
      GIT_A: "anything",
      GIT_B: " ",
      GIT_C: "Off",
    };
    const git = createEnv("git", undefined, { source });
    expect([git.browser, git.dataDir, git.data_dir, git.pager]).toEqual(["firefox", "/d", "/d", null]);
    expect([git["a?"], git["b?"], git["c?"], git["d?"]]).toEqual([true, false, false, false]);
    git.pager = 1;
    git.browser = null;
    expect([source.GIT_PAGER, "GIT_BROWSER" in source]).toEqual(["1", false]);
  });

  test("uses process.env, live", () => {
    const env = createEnv();
    vi.stubEnv("NERO_TEST", "now");
    expect(env.neroTest).toBe("now");
  });

  test("converts declared variables as the tags do, and has no others", () => {
    const source = { WEB_CONCURRENCY: "1_0", WEB_DATA: "[1]", WEB_BAD: "hunter2" };
    const json = { load: JSON.parse, dump: JSON.stringify };
    const web = createEnv(
      "web",
      { concurrency: "integer", data: json, bad: json, port: "integer", home: "uri?", on: "bool?" },
      { source },
    );
    expect([web.concurrency, web.data, web.home, web.on, web.other]).toEqual([
      10,
      [1],
      null,
      false,
      undefined,
    ]);
    expect(() => web.port).toThrow("WEB_PORT is not set");
    expect(() => web.bad).toThrow(/^WEB_BAD is refused(?!.*hunter2)/);
    web.data = { a: 1 };
    expect(source.WEB_DATA).toBe('{"a":1}');
    expect(() => Object.assign(web, { concurrency: 1 })).toThrow("read-only");
    expect(() => Object.assign(web, { other: 1 })).toThrow(TypeError);
  });
});
