// Most `nero.config.*` files are one object of plain data. Reading that spares loading a TypeScript compiler,
// which takes longer than the rest of a small build.
import { parseJson } from "../files/disk.ts";

const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\\\r\n]*"|'[^'\\\r\n]*'|[\w$.-]+|\S/g;

/** Matches the tokens, with a space between them and no comments. */
const MODULE = new RegExp(
  [
    /^(?:import type \{ \w+ \} from "nero" (?:; )?)?/,
    /(?:export default (\{ .*\})|import \{ defineConfig \} from "nero" (?:; )?export default defineConfig \( (\{ .*\}) \))/,
    /(?: satisfies NeroOptions)?(?: ;)?$/,
  ]
    .map(({ source }) => source)
    .join(""),
);

const KEY_OR_LAST_COMMA = /"(?:[^"\\]|\\.)*"|(?<= )([A-Za-z_$][\w$]*)(?= :)|(?<![[{,] )(,)(?= [\]}])/g;

/** The default export of a module that is JSON but for comments, quotes and last commas. Else `undefined`. */
export function literalExport(code: string): object | undefined {
  const tokens = (code.match(TOKEN) ?? [])
    .filter((token) => !/^\/[/*]/.test(token))
    .map((token) => (/^(["']).*\1$/s.test(token) ? JSON.stringify(token.slice(1, -1)) : token));
  // A lone quote opens a string with an escape or a line break, which the tokens have cut to pieces.
  if (tokens.some((token) => token === '"' || token === "'")) return undefined;
  const [, plain, wrapped] = MODULE.exec(tokens.join(" ")) ?? [];
  const literal = plain ?? wrapped;
  // In JavaScript, that key sets the prototype.
  if (!literal || literal.includes("__proto__")) return undefined;
  return parseJson(
    literal.replace(KEY_OR_LAST_COMMA, (text, key, comma) => (key ? `"${key}"` : comma ? "" : text)),
  );
}
