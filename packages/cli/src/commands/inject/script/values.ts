// `valuesFor` as an awk program. It reads the variables from its environment, so no shell ever expands a value.
import {
  envJson,
  envScript,
  groupBy,
  type ManifestCondition,
  type ManifestRead,
  type ManifestVariable,
} from "@nero/project";
import { carriedNames, mayBeBlank, namesOf } from "../manifests.ts";
import { PRELUDE } from "./prelude.ts";
import { awkString } from "./quoting.ts";

type Check = NonNullable<ManifestVariable["checks"]>[number];

/** The types that the script can read, each with the awk expression for its value as text. */
const TEXTS = new Map([
  ["string", "whole"],
  ["enum", "value"],
  ["symbol", "value"],
  ["bool", '(isTrue() ? "true" : "false")'],
  ["integer", "integerText()"],
  ["port", "integerText()"],
]);

/** Prints the number of variables, a space and the data block. Or it reports their problems, and exits with 1. */
export function valuesProgram(variables: ManifestVariable[]): string {
  const [opening = "", closing = ""] = envScript("{\0}").split("\0");
  const byFile = [...groupBy(variables, ({ file }) => file).values()].flat();
  const statements = [
    ...new Set(byFile.map((variable) => statementFor(variable, variables))),
    "stopOnProblems()",
    ...carriedNames(variables).map((name) => `carry(${awkString(name)})`),
    `print (carried + 0) " " ${awkString(opening)} members ${awkString(closing)}`,
  ];
  return `${PRELUDE}${statements.map((statement) => `  ${statement}\n`).join("")}}\n`;
}

/** The checks that `nero inject` makes and the script does not, one a line. */
export function leftToBrowser(variables: ManifestVariable[]): string[] {
  const lines = variables.flatMap(({ name, type, checks = [], when = [] }) => [
    ...(TEXTS.has(type) ? [] : [`${name} must be a valid ${type === "custom" ? "value of its tag" : type}`]),
    ...checks.filter((check) => !testOf(check, type)).map(({ demand }) => `${name} must ${demand}`),
    ...when
      .flat()
      .filter((condition) => !isOnIfSet(condition))
      .map((condition) => `whether ${name} is needed, if ${condition.name} is set`),
  ]);
  return [...new Set(lines)];
}

function statementFor(variable: ManifestVariable, all: ManifestVariable[]): string {
  const {
    name,
    type,
    suffix,
    required,
    built,
    checks = [],
    remarks = [],
    unless = [],
    when,
    path,
    file,
    line,
  } = variable;
  const place = [
    awkString(path),
    awkString(file),
    Number(line),
    awkString(remarks.map((remark) => `  ${remark}`).join("")),
  ];
  const report = (who: string, problem: string): string => `report(${who}, ${problem}, ${place.join(", ")})`;
  const problem = checks.reduce((earlier, check) => {
    const test = testOf(check, type);
    return test ? `either(${earlier}, ${test} ? "" : ${awkString(`must ${check.demand}`)})` : earlier;
  }, problemOf(variable));
  const missing = report(
    awkString(name),
    awkString(`is not set${suffix ? `, nor is ${name + suffix}` : ""}`),
  );
  const statement = `if (${isSet(variable)}) ${report("name", problem)}${required && !built ? `; else ${missing}` : ""}`;

  const preferred = all.filter((other) => unless.includes(other.name));
  const routes = when?.map(
    (route) => `(${route.map((condition) => isMet(condition, variable)).join(" && ") || 1})`,
  );
  const guards = [
    ...new Set(preferred.map((other) => (other.built ? "0" : `!${isSet(other)}`))),
    ...(routes ? [`(${routes.join(" || ") || 0})`] : []),
  ];
  return guards.length ? `if (${guards.join(" && ")}) { ${statement} }` : statement;
}

function isSet(variable: ManifestVariable): string {
  return `has(${awkString(namesOf(variable).join("="))}, ${Number(mayBeBlank(variable))})`;
}

function problemOf({ type, values = [] }: ManifestRead): string {
  if (type === "enum")
    return `${isAmong("value", values)} ? "" : ${awkString(`is not one of ${values.join(", ")}`)}`;
  return ["bool", "integer", "port"].includes(type) ? `${type}Problem()` : '""';
}

/** `undefined` for a rule that is left to the browser. */
function testOf({ test, args }: Check, type: string): string | undefined {
  const text = TEXTS.get(type);
  if (test === "isAmong" && text) return isAmong(text, args[0] as string[]);
  if (test !== "isBetween" || (type !== "integer" && type !== "port")) return undefined;
  const [min, max] = args;
  return `isBetween(${Number(min ?? Number.MIN_SAFE_INTEGER)}, ${Number(max ?? Number.MAX_SAFE_INTEGER)})`;
}

function isMet(condition: ManifestCondition, variable: ManifestVariable): string {
  const { name, type, formerly, isOn, isOnByDefault } = condition;
  const test = isOnIfSet(condition);
  const ifSet = test ? `(${problemOf(condition)}) == "" && (${test}) == ${Number(isOn)}` : 0;
  return `(${isSet({ ...variable, name, type, formerly })} ? ${ifSet} : ${Number(isOnByDefault === isOn)})`;
}

/** `undefined` if only the browser can tell. */
function isOnIfSet({ type, values = [], among }: ManifestCondition): string | undefined {
  const text = TEXTS.get(type);
  if (among) return text && isAmong(text, among);
  if (type === "bool") return "isTrue()";
  const off = type === "json" ? [false, null] : values.filter((value) => value === false || value === null);
  return `!${isAmong("value", off)}`;
}

/** Texts are compared as the data block writes them, where no angle bracket is left. */
function isAmong(text: string, values: unknown[]): string {
  const encoded = values.map((value) => envJson({ "": String(value) }).slice('{"":"'.length, -'"}'.length));
  return `isAmong(${text}, ${awkString(encoded.map((one) => `<${one}>`).join(""))})`;
}
