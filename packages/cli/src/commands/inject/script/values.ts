// `valuesFor` as an awk program. It reads the variables from its environment, so no shell ever expands a value.
import {
  envJson,
  envScript,
  type ManifestCondition,
  type ManifestRead,
  type ManifestVariable,
} from "@nero/project";
import { namesOf } from "../manifests.ts";
import { awkString } from "./quoting.ts";

const CHECKED_TYPES = ["string", "bool", "integer", "enum"];

const FUNCTIONS = String.raw`
function unit(code) { return sprintf("\\u%04x", code) }
function escape(code) {
  if (code in short) return "\\" short[code]
  if (code > 65535) return unit(55232 + int(code / 1024)) unit(56320 + code % 1024)
  return code < 32 || code > 126 || code == 38 || code == 60 || code == 62 ? unit(code) : sprintf("%c", code)
}
function isSpace(code) {
  return (code > 8 && code < 14) || (code > 8191 && code < 8203) || index(" 32 160 5760 8232 8233 8239 8287 12288 65279 ", " " code " ")
}
# Gives UTF-8 as the inside of a JSON string in ASCII, and sets value to the same without the spaces around it.
function encode(text,  json, size, at, code, more, low, high, byte, first, last) {
  json = ""; size = length(text); first = -1
  for (at = 1; at <= size; ) {
    code = ordinal[substr(text, at++, 1)]
    more = code < 128 ? 0 : code < 194 || code > 244 ? -1 : code < 224 ? 1 : code < 240 ? 2 : 3
    low = code == 224 ? 160 : code == 240 ? 144 : 128
    high = code == 237 ? 159 : code == 244 ? 143 : 191
    if (more > 0) code %= more == 1 ? 32 : more == 2 ? 16 : 8
    for (; more > 0; more--) {
      byte = at <= size ? ordinal[substr(text, at, 1)] : 0
      if (byte < low || byte > high) break
      code = code * 64 + byte - 128; low = 128; high = 191; at++
    }
    if (more) code = 65533
    if (first < 0 && !isSpace(code)) first = length(json)
    json = json escape(code)
    if (!isSpace(code)) last = length(json)
  }
  value = first < 0 ? "" : substr(json, first + 1, last - first)
  return json
}
# Sets name and value to those of the first of the names that is set.
function has(names, mayBeBlank,  list, size, at) {
  size = split(names, list, "=")
  for (at = 1; at <= size; at++) {
    name = list[at]
    if (!(name in ENVIRON)) continue
    encode(ENVIRON[name])
    if (mayBeBlank || value != "") return 1
  }
  return 0
}
function isTrue() { return tolower(value) ~ /^(1|t|true|y|yes|on)$/ }
function boolProblem() {
  return isTrue() || tolower(value) ~ /^(0|f|false|no?|off)$/ ? "" : "is not true/false, yes/no, on/off or 1/0"
}
function integerProblem(  digits) {
  if (value !~ /^[-+]?[0-9]+(_[0-9]+)*$/) return "is not an integer"
  digits = value; gsub(/[-+_]/, "", digits)
  return digits + 0 > 9007199254740991 ? "is beyond the safe integers" : ""
}
function isAmong(texts) { return index(texts, "<" value ">") > 0 }
function letters(text) { gsub("[\200-\277]", "", text); return length(text) }
function report(variable, problem, path, file, line,  row, column) {
  if (problem == "" || (file, line, path, variable) in reported) return
  reported[file, line, path, variable]
  if (!(file in rows)) files[++fileCount] = file
  row = ++rows[file]
  cell[file, row, 1] = variable; cell[file, row, 2] = problem; cell[file, row, 3] = path; cell[file, row, 4] = file ":" line
  for (column = 1; column < 4; column++)
    if (letters(cell[file, row, column]) > width[file, column] + 0) width[file, column] = letters(cell[file, row, column])
}
function padded(text, size) { while (letters(text) < size + 0) text = text " "; return text }
function stopOnProblems(  at, file, row, column, text) {
  if (!fileCount) return
  for (at = 1; at <= fileCount; at++) {
    file = files[at]
    text = text file ": " rows[file] " " (rows[file] > 1 ? "variables need" : "variable needs") " attention\n"
    for (row = 1; row <= rows[file]; row++) {
      for (column = 1; column < 4; column++) text = text "  " padded(cell[file, row, column], width[file, column])
      text = text "  " cell[file, row, 4] "\n"
    }
  }
  printf "%s", text | "cat >&2"
  close("cat >&2")
  exit 1
}
function carry(variable) {
  if (variable in ENVIRON) members = members "" (carried++ ? "," : "") "\"" encode(variable) "\":\"" encode(ENVIRON[variable]) "\""
}
BEGIN {
  for (code = 1; code < 256; code++) ordinal[sprintf("%c", code)] = code
  short[8] = "b"; short[9] = "t"; short[10] = "n"; short[12] = "f"; short[13] = "r"; short[34] = "\""; short[92] = "\\"
`;

/** Prints the number of variables, a space and the data block. Or it reports their problems, and exits with 1. */
export function valuesProgram(variables: ManifestVariable[]): string {
  const [opening = "", closing = ""] = envScript("{\0}").split("\0");
  const files = [...new Set(variables.map(({ file }) => file))];
  const byFile = files.flatMap((file) => variables.filter((variable) => variable.file === file));

  const statements = [
    ...new Set(byFile.map((variable) => checkOf(variable, variables))),
    "stopOnProblems()",
    ...[...new Set(variables.flatMap(namesOf))].sort().map((name) => `carry(${awkString(name)})`),
    `print (carried + 0) " " ${awkString(opening)} members ${awkString(closing)}`,
  ];
  return `${FUNCTIONS}${statements.map((statement) => `  ${statement}\n`).join("")}}\n`;
}

/** The checks that `nero inject` makes and the script does not, one variable a line. */
export function leftToBrowser(variables: ManifestVariable[]): string[] {
  const unchecked = variables.filter(({ type }) => !CHECKED_TYPES.includes(type));
  return [...new Set(unchecked.map(({ name, type }) => `${name}: ${type}`))];
}

function checkOf(variable: ManifestVariable, all: ManifestVariable[]): string {
  const { name, suffix, required, built, unless = [], when, path, file, line } = variable;
  const report = (who: string, problem: string): string =>
    `report(${who}, ${problem}, ${awkString(path)}, ${awkString(file)}, ${Number(line)})`;
  const missing = report(
    awkString(name),
    awkString(`is not set${suffix ? `, nor is ${name + suffix}` : ""}`),
  );
  const check = `if (${isSet(variable)}) ${report("name", problemOf(variable))}${required && !built ? `; else ${missing}` : ""}`;

  const preferred = all.filter((other) => unless.includes(other.name));
  const routes = when?.map(
    (route) => `(${route.map((condition) => isMet(condition, variable)).join(" && ") || 1})`,
  );
  const guards = [
    ...new Set(preferred.map((other) => (other.built ? "0" : `!${isSet(other)}`))),
    ...(routes ? [`(${routes.join(" || ") || 0})`] : []),
  ];
  return guards.length ? `if (${guards.join(" && ")}) { ${check} }` : check;
}

function isSet(variable: ManifestVariable): string {
  const mayBeBlank = variable.type === "string" && !variable.strict;
  return `has(${awkString(namesOf(variable).join("="))}, ${Number(mayBeBlank)})`;
}

function problemOf({ type, values = [] }: ManifestRead): string {
  if (type === "enum") return `${isAmong(values)} ? "" : ${awkString(`is not one of ${values.join(", ")}`)}`;
  return type === "bool" || type === "integer" ? `${type}Problem()` : '""';
}

function isMet(condition: ManifestCondition, variable: ManifestVariable): string {
  const { name, type, values = [], isOn, isOnByDefault } = condition;
  const off = type === "json" ? [false, null] : values.filter((value) => value === false || value === null);
  const holds = type === "bool" ? "isTrue()" : `!${isAmong(off)}`;
  const whenSet = `(${problemOf(condition)}) == "" && (${holds}) == ${Number(isOn)}`;
  return `(${isSet({ ...variable, name, type })} ? ${whenSet} : ${Number(isOnByDefault === isOn)})`;
}

/** Texts are compared as the data block writes them, where no angle bracket is left. */
function isAmong(values: unknown[]): string {
  const encoded = values.map((value) => envJson({ "": String(value) }).slice('{"":"'.length, -'"}'.length));
  return `isAmong(${awkString(encoded.map((text) => `<${text}>`).join(""))})`;
}
