import { unicodeEscape } from "../../runtime/text.ts";

export const PURE = "/* #__PURE__ */ ";

// Besides what would end a script or a line, this covers text that build tools replace even inside strings.
const HAZARDS =
  /[\u2028\u2029]|<(?=\/script|!--)|(?<=process|import)\.(?=env|meta)|(?<=source(?:Mapping)?URL)=/gi;

/** Much quicker to try. */
const MAYBE_HAZARD = /[\u2028\u2029<=]|\.(?:env|meta)/i;

export function isIdentifierName(name: string): boolean {
  // The first pattern covers nearly all names, and takes far less time to compile.
  return /^[A-Za-z_$][\w$]*$/.test(name) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

function defused(code: string): string {
  return MAYBE_HAZARD.test(code) ? code.replace(HAZARDS, unicodeEscape) : code;
}

function stringLiteral(text: string): string {
  return defused(JSON.stringify(text));
}

/** JSON text as a string literal. In single quotes, its own need no escape. */
export function quoteJson(json: string): string {
  return defused(`'${json.replace(/[\\']/g, "\\$&")}'`);
}

/** A key as it stands in an object literal or a type. */
export function propertyName(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringLiteral(key);
}

export function property(key: string, code: string): string {
  // Only a computed `__proto__` is an ordinary key.
  if (key === "__proto__") return `["__proto__"]: ${code}`;
  const name = propertyName(key);
  return name === code && name === key && !/^(true|false|null|NaN|Infinity)$/.test(key)
    ? name
    : `${name}: ${code}`;
}

export function objectLiteral(properties: string[]): string {
  return properties.length ? `{ ${properties.join(", ")} }` : "{}";
}

/** JavaScript source for constant data. Properties that are `undefined` are left out. */
export function toLiteral(data: unknown): string {
  if (typeof data === "string") return stringLiteral(data);
  if (typeof data === "bigint") return `${data}n`;
  if (typeof data !== "object" || data === null) return Object.is(data, -0) ? "-0" : String(data);
  if (Array.isArray(data)) return `[${data.map(toLiteral).join(", ")}]`;

  const construct = (name: string, ...args: unknown[]): string =>
    `${PURE}new ${name}(${args.map(toLiteral).join(", ")})`;
  if (data instanceof Date) return construct("Date", data.toJSON() ?? Number.NaN);
  if (data instanceof URL) return construct("URL", data.href);
  if (data instanceof RegExp) return construct("RegExp", data.source, data.flags);
  if (data instanceof Map) return construct("Map", [...data]);
  if (data instanceof Set) return construct("Set", [...data]);
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  return objectLiteral(entries.map(([key, value]) => property(key, toLiteral(value))));
}
