import { expect, test } from "vitest";
import { errorsOf, read, warningsOf } from "./reading.ts";

const FILE = `shared: {db: {host: h, pool: 1}, list: [1, 2], pool: !ref [db, pool]}
development:
production: {db: {pool: 5}, list: [3]}
worker: {db: {pool: 9}, queue: q}
broken: {a: !unknown x, b: !env B}
`;

test("shared is deep-merged beneath the section, lists replace, and refs see the result", () => {
  expect(read(FILE, {}, { mode: "production" })).toEqual({ db: { host: "h", pool: 5 }, list: [3], pool: 5 });
  expect(read(FILE)).toEqual({ db: { host: "h", pool: 1 }, list: [1, 2], pool: 1 });
});

test("the mode is the option, else NERO_MODE, else NODE_ENV", () => {
  const env = { NODE_ENV: "production", NERO_MODE: "worker" };
  expect(read(FILE, env, { mode: "development" }).pool).toBe(1);
  expect(read(FILE, env).pool).toBe(9);
  expect(read(FILE, { NODE_ENV: "production" }).pool).toBe(5);
});

test.each([
  { mode: "production, worker" },
  { mode: ["production", "worker"] },
  { root: "production,worker" },
  { root: () => ["production", "worker"] },
])("groups merge in order: %j", (options) =>
  expect(read(FILE, {}, options)).toMatchObject({ pool: 9, list: [3], queue: "q" }),
);

test("a mode without a section gets shared with a warning, or an error that lists the sections", () => {
  expect(read(FILE, {}, { mode: "test" }).pool).toBe(1);
  expect(warningsOf(FILE, { mode: "test" })).toMatchObject([
    {
      message: 'There is no section "test", so only shared applies. If that is meant, add an empty "test:".',
    },
    { code: "unknown-tag", line: 5 },
  ]);
  expect(() => read("development: {}\nproduction: {}", {}, { mode: "test" })).toThrow(
    "one of: development, production",
  );
  expect(() => read(FILE, {}, { root: "test" })).toThrow('no section "test"');
});

test("a file is flat unless development or production holds a mapping or nothing", () => {
  expect(read("production: true\ntest: {a: 1}")).toEqual({ production: true, test: { a: 1 } });
});

test("a value beside the sections is ambiguous unless it carries an anchor", () => {
  expect(errorsOf("port: 1\ndevelopment: {}")[0].message).toMatch(/"port".*"shared:".*root=false/);
  expect(read("port: &port 1\ndevelopment: {a: *port}")).toEqual({ a: 1 });
  expect(read("port: 1\ndevelopment: {}", {}, { root: false })).toEqual({ port: 1, development: {} });
});
