// Shared by the tests of the limits and by the benchmark, which times them.

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const doubling = (first: string, next: (previous: string) => string): string =>
  `a0: &a0 ${first}\n${lines(60, (index) => `a${index + 1}: &a${index + 1} ${next(`a${index}`)}`)}`;

export const BEYOND_LIMITS: Record<string, [yaml: () => string, limit: string]> = {
  "a file over the size limit": [() => `a: ${"x".repeat(8 * 1024 * 1024)}`, "size limit of 8 MiB"],
  "50,000 nested brackets": [() => "[".repeat(50_000) + "]".repeat(50_000), "200 levels"],
  "50,000 nested dashes": [() => `${"- ".repeat(50_000)}a`, "200 levels"],
  "nesting through aliases": [
    () => `a0: &a0 1\n${lines(300, (i) => `a${i + 1}: &a${i + 1} [*a${i}]`)}`,
    "200 levels",
  ],
  "nesting through refs": [
    () => `${lines(20_000, (i) => `a${i}: [!ref a${i + 1}]`)}\na20000: 1`,
    "200 levels",
  ],
  "doubling aliases": [() => doubling("[x]", (name) => `[*${name}, *${name}]`), "5 million values"],
  "doubling refs": [() => doubling("[x]", (name) => `[!ref ${name}, !ref ${name}]`), "5 million values"],
  "growing merges": [
    () => `a0: &a0 {}\n${lines(5000, (i) => `a${i + 1}: &a${i + 1} {<<: *a${i}, k${i}: 1}`)}`,
    "5 million values",
  ],
  "doubling formats": [
    () => doubling("x", (name) => `!str/format ["%s%s", !ref ${name}, !ref ${name}]`),
    "8 MiB for a computed string",
  ],
  "doubling formats of a variable": [
    () => doubling("!env [NERO_UNSET, x]", (name) => `!str/format ["%s%s", !ref ${name}, !ref ${name}]`),
    "8 MiB for a computed string",
  ],
  "an enormous width": [() => 'a: !str/format ["%999999999999d", 1]', "8 MiB for a computed string"],
  "an enormous precision": [
    () => 'a: !str/format ["%.*f", 1e10, !env/float NERO_UNSET]',
    "8 MiB for a computed string",
  ],
  "many wide formats": [() => lines(5000, (i) => `a${i}: !str/format ["%8000000d", ${i}]`), "256 MiB in all"],
};

// biome-ignore lint/suspicious/noExplicitAny: each probe knows its own config
type Probe = (config: any, size: number) => unknown;

export const WITHIN_LIMITS: Record<string, [yaml: (size: number) => string, size: number, probe: Probe]> = {
  "aliases of one anchor": [
    (size) => `base: &base {a: 1, b: [end]}\nall:\n${lines(size, () => "  - *base")}`,
    20_000,
    (config, size) => config.all[size - 1].b[0],
  ],
  "a forward chain of refs": [
    (size) => `${lines(size, (i) => `a${i}: !ref a${i + 1}`)}\na${size}: end`,
    20_000,
    (config) => config.a0,
  ],
  "a chain of refs through variables": [
    (size) => `${lines(size, (i) => `a${i}: !env [NERO_UNSET, !ref a${i + 1}]`)}\na${size}: end`,
    20_000,
    (config) => config.a0,
  ],
  "a mapping of many keys": [
    (size) => lines(size, (i) => `k${i}: end`),
    50_000,
    (config, size) => config[`k${size - 1}`],
  ],
};

export const TWENTY_INTEGERS: string = lines(20, (index) => `value${index}: !env/integer VALUE_${index}`);

/** Small files whose module or declaration could grow with the square of their size, or faster. */
export const MULTIPLYING: Record<string, [yaml: (size: number) => string, size: number]> = {
  "shared keys and empty sections": [
    (size) => `shared:\n${lines(size, (i) => `  k${i}: ${i}`)}\nproduction:\n${lines(size, (i) => `s${i}:`)}`,
    4000,
  ],
  "secret shared variables and empty sections": [
    (size) =>
      `shared: !secret\n${lines(size, (i) => `  k${i}: !env? K${i}`)}\nproduction:\n${lines(size, (i) => `s${i}:`)}`,
    4000,
  ],
  "shared variables and sections of one key": [
    (size) =>
      `shared:\n${lines(size, (i) => `  k${i}: !env? K${i}`)}\nproduction:\n${lines(size, (i) => `s${i}: {k${i}: 1}`)}`,
    4000,
  ],
  "computed refs into one mapping": [
    (size) =>
      `m:\n${lines(size, (i) => `  k${i}: {a: ${i}}`)}\n${lines(size, (i) => `r${i}: !ref [m, !env [K, k0]]`)}`,
    2000,
  ],
  "computed refs beside each other": [
    (size) => `k: 1\n${lines(size, (i) => `r${i}: !ref [!env [K, k]]`)}`,
    2000,
  ],
  "run-time tags that refer to a long text": [
    (size) =>
      `text: ${"x".repeat(size * 50)}\n${lines(size, (i) => `r${i}: ${["!path [!ref text, !env [K, k]]", "!str/format [!ref text, !env? K]", "!secret [!ref text]"][i % 3]}`)}`,
    2000,
  ],
  "tags that share a long list": [
    (size) =>
      `all: &all [${lines(size, (i) => `v${i},`)}]\n`.replaceAll(",\n", ", ") +
      lines(
        size,
        (i) =>
          `r${i}: ${["!env/enum? {name: K, values: *all}", "!env/array [K, *all]", "!secret [!ref all]"][i % 3]}`,
      ),
    1000,
  ],
  "nested names of !env/export": [
    (size) => `a: ${"!env/export [".repeat(size)}NERO_UNSET${", K]".repeat(size)}`,
    20,
  ],
};

const sharedKeys = (size: number, value: (index: number) => string): string =>
  `shared:\n${lines(size, (i) => `  k${i}: ${value(i)}`)}\nproduction: {own: 1}\n`;
const sections = (size: number, body = "{own: 2}"): string => lines(size, (i) => `s${i}: ${body}`);

/** Files whose sections each repeat what they have in common, and the mode that makes them. */
export const REPEATING: Record<string, [yaml: (size: number) => string, mode: string]> = {
  "refs in shared": [(size) => sharedKeys(size, () => "!ref own") + sections(size), "production"],
  "one ref among shared keys": [
    (size) => sharedKeys(size, (i) => (i ? "1" : "!ref own")) + sections(size),
    "production",
  ],
  "merged keys": [
    (size) =>
      sharedKeys(size, () => "!env? K").replace("shared:", "base: &base") +
      sections(size, "{<<: *base, own: 2}"),
    "production",
  ],
  "a group whose mode comes first": [
    (size) => `${sharedKeys(size, () => "!env? K")}eu: {region: eu}\n${sections(size)}`,
    "production,eu",
  ],
};
