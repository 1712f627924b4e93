import type { KeyExplanation, Origin, Setting, Step, VariableExplanation } from "@nero/project";
import { printable } from "../../printable.ts";

type Shown = Pick<KeyExplanation, "value" | "isMasked">;

export function keyText({
  key,
  type,
  serverOnly,
  written,
  steps,
  problems,
  ...shown
}: KeyExplanation): string {
  const head = `${key || "(the config)"} ${shown.value !== undefined ? `= ${valueText(shown)}` : "has no value"}`;
  const rows = [
    ...(written.length ? [["written", originsText(written)]] : []),
    ...steps.map(rowOf),
    ...problems.map((problem) => ["problem", problem]),
  ];
  return `${head}   ${type}, ${secrecyText(serverOnly)}\n${table(rows, 8)}`.trimEnd();
}

export function secrecyText(serverOnly: string | null): string {
  return serverOnly ? `server-only because ${serverOnly}` : "public";
}

export function variablesText(variables: VariableExplanation[]): string {
  const rows = variables.map((variable) => [
    variable.name,
    variable.problem ? "(no value)" : valueText(variable),
    // The problem of an unset variable only repeats that it is unset.
    sourceText(variable) +
      (variable.problem?.includes(" is not set") === false ? `. ${variable.problem}` : ""),
  ]);
  return rows.length ? table(rows) : "  It reads no variable.";
}

function rowOf(step: Step): string[] {
  switch (step.kind) {
    case "include":
      return ["include", `${step.file}, at ${originsText([step.at])}`];
    case "ref":
      return [
        "ref",
        `${step.key ?? "a key that is private"}, written at ${originsText(step.written.length ? step.written : [step.at])}`,
      ];
    case "branch":
      return ["branch", `${step.taken}, of the ${step.tag} at ${originsText([step.at])}`];
    case "variable":
      return [step.name, sourceText(step)];
  }
}

function sourceText(variable: VariableExplanation): string {
  const { source, overrides, blanks, fallback, text, problem } = variable;
  // A secret's file can fail the look-up itself.
  if (!source && problem?.includes("_FILE ")) return "cannot be read";
  const otherwise =
    fallback &&
    ("value" in fallback ? `the fallback ${valueText({ ...fallback, isMasked: false })}` : "the fallback");
  const invalid = text === undefined ? "" : `. It is ${JSON.stringify(text)}`;
  const skipped = blanks.length ? ` (blank in ${blanks.map(settingText).join(" and ")})` : "";
  if (!source) return `is not set${skipped}${otherwise ? `, so ${otherwise} counts` : ""}`;
  return `from ${[...[source, ...overrides].map(settingText), ...(otherwise ? [otherwise] : [])].join(", over ")}${skipped}${invalid}`;
}

function settingText({ from, as, expands }: Setting): string {
  return `${from}${as ? ` as ${as}` : ""}${expands ? ` (which expands ${[...new Set(expands)].join(", ")})` : ""}`;
}

function originsText(origins: Origin[]): string {
  return origins
    .map(({ file, line, section }) => `${file}:${line}${section ? ` (${section})` : ""}`)
    .join(", over ");
}

function valueText({ value, isMasked }: Shown): string {
  return isMasked ? String(value) : JSON.stringify(printable(value, true));
}

/** One long cell does not push all the others aside. */
function table(rows: string[][], leastWidth = 0): string {
  const widthOf = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, Math.min(row[column]?.length ?? 0, 40)), leastWidth);
  const widths = [0, 1].map(widthOf);
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ")}`.trimEnd())
    .join("\n");
}
