// Everything that generated modules may import. The same functions fold constants at build time and
// serve the Node API. Nothing here imports from Node or from outside this folder.
export { array, bool, float, hash, integer, json, oneOf, symbol, uriText } from "./coercers.ts";
export { customCoercer, customTag } from "./custom.ts";
export { date, time } from "./dates.ts";
export { derive, once } from "./derive.ts";
export { dig } from "./dig.ts";
export { formatValue } from "./format/render.ts";
export { sprintf } from "./format/sprintf.ts";
export { currentEnvJson, envScript } from "./public-env.ts";
export { createReader } from "./reader.ts";
export { browserEnv, exportVariable, processEnv } from "./sources.ts";
export { concat, joinPath, joinUri, toUrl } from "./text.ts";
export { withhold } from "./withhold.ts";
