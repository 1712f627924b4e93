// The core schema of YAML 1.2, with the values that `yaml` gives.

const WORDS = new Map<string, unknown>([
  ...spellings(["", "~", "null", "Null", "NULL"], null),
  ...spellings(["true", "True", "TRUE"], true),
  ...spellings(["false", "False", "FALSE"], false),
  ...spellings([".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF"], Number.POSITIVE_INFINITY),
  ...spellings(["-.inf", "-.Inf", "-.INF"], Number.NEGATIVE_INFINITY),
  ...spellings([".nan", ".NaN", ".NAN"], Number.NaN),
]);
const LONGEST_WORD = 5;
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const NINE = 0x39;

const TYPES = new Map([
  ["!null", "object"],
  ["!bool", "boolean"],
  ["!int", "bigint"],
  ["!float", "number"],
]);

function spellings(words: string[], value: unknown): [string, unknown][] {
  return words.map((word) => [word, value]);
}

/** What a scalar without quotes or a standard tag means. */
export function plainValue(text: string): unknown {
  // Signs, the point and the digits all come before the letters.
  if (text.charCodeAt(0) <= NINE) {
    if (INTEGER.test(text)) return BigInt(text);
    if (FLOAT.test(text)) return Number(text);
  }
  const word = text.length <= LONGEST_WORD ? WORDS.get(text) : undefined;
  return word === undefined ? text : word;
}

/** What a scalar with a standard tag such as `!int` means. It stays text if it does not fit the tag. */
export function standardValue(text: string, tag: string): unknown {
  const value = plainValue(text);
  return typeof value === TYPES.get(tag) ? value : text;
}
