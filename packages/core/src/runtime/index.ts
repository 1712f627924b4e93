// Everything that generated modules may import. The same functions fold constants at build time and
// serve the Node API. Nothing here imports from Node or from outside this folder.

export { joinBuild } from "./build.ts";
export * from "./checks.ts";
export { array, bool, float, hash, integer, json, listOf, oneOf, symbol, uriText } from "./coercers.ts";
export { customCoercer, customTag, expecting } from "./custom.ts";
export { date, time } from "./dates.ts";
export { choose, chooseCase, derive, once } from "./derive.ts";
export { dig, follow } from "./dig.ts";
export { exportVariable, withFreshExports } from "./export.ts";
export { formatValue } from "./format/render.ts";
export { sprintf } from "./format/sprintf.ts";
export { maskLogs } from "./mask-logs.ts";
export { withSource } from "./named-source.ts";
export { formerly, withAlias } from "./other-names.ts";
export { parseAlone } from "./parse-alone.ts";
export { currentEnvJson, envScript } from "./public-env.ts";
export { createReader } from "./reader.ts";
export { withSecretFiles } from "./secret-files.ts";
export { browserEnv, browserText, processEnv } from "./sources.ts";
export { concat, joinPath } from "./text.ts";
export { bytes, duration, inMilliseconds, port } from "./units.ts";
export { escapeUri, joinUri, loginPart, toUrl } from "./uri.ts";
export { withhold } from "./withhold.ts";
