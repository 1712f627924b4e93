// What the plugins and the CLI use. The public entries are in `api/`.
export { type CompileOptions, compile, isServerFile, outline, type Program } from "./compile.ts";
export * as problems from "./issues/catalogue.ts";
export { type CompileError, describeIssue, fileError } from "./issues/report.ts";
export { type NamedType, namedCoercers } from "./named-coercers.ts";
export { checkOptions, mergeOptions, type NeroOptions, type Root } from "./options.ts";
export { decode, readText } from "./phases/decode.ts";
export { toLiteral } from "./phases/emit/literal.ts";
export { emitModule, needsTags, withheldExports } from "./phases/emit/module.ts";
export { DECLARATION_MARK, emitTypes } from "./phases/emit/types/index.ts";
export { evaluate } from "./phases/evaluate.ts";
export { type ParsedFile, parseSource } from "./phases/parse/index.ts";
export { describeCause, isPrivate, type Value, type Variable } from "./phases/resolve/values.ts";
export { schedule, type Target } from "./phases/schedule.ts";
export { splitNames } from "./phases/select.ts";
export { readConfigFile } from "./project/config-file.ts";
export { parseEnvTexts, readEnvFiles } from "./project/env-files.ts";
export { type LoadedTags, loadTags } from "./project/load-tags.ts";
export { type Coercer, oneOf } from "./runtime/coercers.ts";
export { NeroError, type NeroIssue } from "./runtime/error.ts";
export { envScript } from "./runtime/public-env.ts";
export { createReader } from "./runtime/reader.ts";
export { ENV_SCRIPT_ID, lookUp, type Source } from "./runtime/sources.ts";
export { serverOnlyMessage } from "./runtime/withhold.ts";
export { type HostDefaults, nodeMode, optionsFor, resolveSettings, type Settings } from "./settings.ts";
export { SourceFile } from "./source-file.ts";
export { tagTable } from "./tags/custom.ts";
export {
  constantName,
  describeVariables,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestVariable,
} from "./variable-manifest.ts";
