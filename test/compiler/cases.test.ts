import { existsSync, readFileSync } from "node:fs";
import { NeroError, parse } from "nero";
import { describe, expect, test } from "vitest";
import { failureOf } from "../support/builds.ts";
import { configOf, emit } from "../support/modules.ts";

const load = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const asJson = (value) => JSON.parse(JSON.stringify(value));
const readers = { module: configOf, "Node API": async (yaml, options) => parse(yaml, options) };

describe.each(Object.entries(readers))("through the %s", (_, read) => {
  const cases = ["tags", "reports", "rules"].flatMap((name) => load(`../cases/${name}.json`));

  test.each(cases)("$name", async ({ yaml, env, root, value, errorNames }) => {
    if (errorNames) await expect(read(yaml, { env, root })).rejects.toThrow(errorNames);
    else expect(asJson(await read(yaml, { env, root }))).toEqual(value);
  });

  const joined = cases.filter(
    ({ yaml, value }) => value && /!(path|uri|str)/.test(yaml) && /!env [A-Z]/.test(yaml),
  );
  test.each(joined)("$name, with constants for its variables", async ({ yaml, env, value }) => {
    const constant = yaml.replace(/!env ([A-Z]+)/g, (_, name) => JSON.stringify(env[name]));
    expect(asJson(await read(constant, { env: {} }))).toEqual(value);
  });

  test.each(load("../cases/format.json"))("$format of $args", async ({ format, args, value }) => {
    const env = {
      FORMAT: format,
      ...Object.fromEntries(args.map((arg, index) => [`A${index}`, String(arg)])),
    };
    const tagOf = (arg) => ({ string: "!env", boolean: "!env/bool", number: "!env/float" })[typeof arg];
    const constants = args.map((arg) => JSON.stringify(arg));
    const variables = args.map((arg, index) => `${tagOf(arg)} A${index}`);
    const uses = [JSON.stringify(format), "!env FORMAT"].flatMap((template) =>
      [constants, variables].map((rest) => `- !str/format [${[template, ...rest].join(", ")}]`),
    );
    expect(await read(uses.join("\n"), { env })).toEqual([value, value, value, value]);
  });
});

test("constant formats fold to a literal", () => {
  for (const { format, args } of load("../cases/format.json")) {
    expect(emit(`!str/format ${JSON.stringify([format, ...args])}`)).toMatch(/^export default ".*";\n$/);
  }
});

// The suite is not ours to ship. It runs when a copy lies beside the repository.
const suite = "../../../shared/cases/yaml-test-suite.json";
const hasSuite = existsSync(new URL(suite, import.meta.url));
describe.runIf(hasSuite)("the YAML test suite", () => {
  test.each(hasSuite ? load(suite) : [{}])("$id", async ({ yaml, value, invalid }) => {
    if (invalid) expect(await failureOf(configOf(yaml))).toBeInstanceOf(NeroError);
    else expect(await configOf(yaml)).toEqual(value);
  });
});
