import { type ParseOptions, parse, type SchemaOptions } from "yaml";
import { startClient } from "../test/support/language-client.ts";
import { CONFIG_FILE, configText } from "./configs.ts";
import { CLI, createFolder } from "./folders.ts";
import { medianRatio, milliseconds, type Table, times } from "./report.ts";

const WARM_UPS = 10;
const ROUNDS = 21;

/** `yaml` at its quickest: it does not look for duplicate keys, and knows the tags, so that it builds no warnings. */
const BARE: ParseOptions & SchemaOptions & { logLevel: "silent" } = {
  logLevel: "silent",
  uniqueKeys: false,
  customTags: ["!env", "!env/integer", "!ref", "!str/format"].map((tag) => ({
    tag,
    collection: "seq",
    resolve: (list) => list,
  })),
};

const inSections = (text: string): string =>
  `development:\n  debug: true\nproduction:\n  debug: false\nshared:\n${text.replace(/^(?=.)/gm, "  ")}`;

/** Each ends in a word that is being typed, and has so many diagnostics. */
const TEXTS: Record<string, [text: (body: string) => string, diagnostics: number]> = {
  "no error": [(body) => `${body}last: a`, 0],
  "no error, three sections": [(body) => inSections(`${body}last: a`), 0],
  "a misspelt ref": [(body) => `${body}last: !ref a`, 1],
  "an open bracket": [(body) => `${body}last: !env [A`, 1],
};

/** From sending one character to `nero lsp` until its diagnostics are back. */
export async function keystrokes(): Promise<Table> {
  const rows: string[][] = [];
  for (const lines of [1000, 10_000]) {
    for (const [name, [textOf, expected]] of Object.entries(TEXTS)) {
      const [ours, bare] = await typeInto(textOf(configText(lines, 1, true)), expected);
      rows.push([
        lines.toLocaleString("en"),
        name,
        milliseconds(ours),
        milliseconds(bare),
        times(medianRatio(ours, bare)),
      ]);
    }
  }
  return {
    title: "From a keystroke to diagnostics",
    columns: ["Lines", "The file has", "`nero lsp`", "A bare `yaml` parse", "Ratio"],
    rows,
  };
}

async function typeInto(text: string, expected: number): Promise<[ours: number[], bare: number[]]> {
  const client = await startClient(CLI, createFolder({ [CONFIG_FILE]: text }));
  await client.open(CONFIG_FILE, text);
  const lines = text.split("\n");
  const end = { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  const [ours, bare]: [number[], number[]] = [[], []];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    const start = performance.now();
    const { length } = await client.change(CONFIG_FILE, { range: { start: end, end }, text: "x" });
    const between = performance.now();
    parse(text + "x".repeat(round + 1), BARE);
    ours.push(between - start);
    bare.push(performance.now() - between);
    if (length !== expected) throw new Error(`${length} diagnostics came, and not ${expected}.`);
  }
  await client.stop();
  return [ours.slice(WARM_UPS), bare.slice(WARM_UPS)];
}
