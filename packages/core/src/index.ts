// What the project layer builds on. `tags/define.ts` is the public `nero/tags` entry.

export * from "./basics/collections.ts";
export * from "./basics/folders.ts";
export * from "./basics/try-or.ts";
export * as problems from "./issues/catalogue.ts";
export { nearest } from "./issues/nearest.ts";
export {
  binding,
  type CompileError,
  describeIssue,
  errorOf,
  fileError,
  fileIssue,
  issueAt,
  issueAtSite,
} from "./issues/report.ts";
export { isSlip } from "./issues/slips.ts";
export { keyPathTo } from "./model/key-search.ts";
export type { ParsedFile } from "./model/nodes.ts";
export type { Program } from "./model/program.ts";
export { checkOf } from "./model/runtime-calls.ts";
export {
  describeCause,
  isHiddenFrom,
  isPrivate,
  isServerFile,
  SERVER_FILE,
  type Target,
} from "./model/secrecy.ts";
export { isSensitive, isSensitiveName } from "./model/sensitivity.ts";
export { STRUCTURAL_TAGS } from "./model/tag-use.ts";
export { typeOf } from "./model/types.ts";
export type { Value, Variable } from "./model/value.ts";
export { aliased, constantName, hasPrivateName, isCollection, membersOf, namesOf } from "./model/values.ts";
export { decodeText } from "./phases/decode.ts";
export { MASKED_EXPORT } from "./phases/emit/identifiers.ts";
export { toLiteral } from "./phases/emit/literal.ts";
export * from "./phases/emit/manifest.ts";
export { needsTags } from "./phases/emit/module.ts";
export { declarationMap, MAP_MARK } from "./phases/emit/types/declaration-map.ts";
export { DECLARATION_MARK, type Declaration, emitTypes } from "./phases/emit/types/index.ts";
export { isLeaf, leafText } from "./phases/emit/types/leaves.ts";
export type { Probe } from "./phases/evaluate.ts";
export * from "./phases/explain/explanation.ts";
export { Explainer, reasonOf, typeText } from "./phases/explain/index.ts";
export { secretExpandedBy } from "./phases/explain/variables.ts";
export { type Guard, routesOf } from "./phases/guards.ts";
export { parseRequest } from "./phases/include.ts";
export type { Draft, Mark } from "./phases/parse/draft.ts";
export { loadYaml } from "./phases/parse/yaml/library.ts";
export { schedule } from "./phases/schedule.ts";
export { isRepeatLimit } from "./phases/select/repeats.ts";
export { type Names, parseRoot, rootInQuery, splitNames, USUAL_MODES } from "./phases/select/sections.ts";
export type { Reading } from "./phases/trace.ts";
export * from "./pipeline/compile.ts";
export type { CompileOptions, Files } from "./pipeline/options.ts";
export { includesIn, type Outline, outline } from "./pipeline/outline.ts";
export * from "./pipeline/survey.ts";
export { BUILD_FLAG, BUILD_KEY, type Build } from "./runtime/build.ts";
export { type Coercer, isOn, listOf, oneOf } from "./runtime/coercers.ts";
export { customCoercer } from "./runtime/custom.ts";
export { caseKey, holds } from "./runtime/derive.ts";
export { member } from "./runtime/dig.ts";
export { NeroError, type NeroIssue } from "./runtime/error.ts";
export { withoutExports } from "./runtime/export.ts";
export { MASK } from "./runtime/mask-logs.ts";
export * from "./runtime/named-coercers.ts";
export { type NamedSource, withSource } from "./runtime/named-source.ts";
export { formerly, withAlias } from "./runtime/other-names.ts";
export { envJson, envScript } from "./runtime/public-env.ts";
export { ALL_OPTIONAL, createReader } from "./runtime/reader.ts";
export * from "./runtime/sources.ts";
export { unicodeEscape } from "./runtime/text.ts";
export { serverOnlyMessage } from "./runtime/withhold.ts";
export { type KeyPath, pathText } from "./source/key-path.ts";
export { MAX_FILE_BYTES } from "./source/limits.ts";
export { loadDependency } from "./source/load-dependency.ts";
export { SourceFile, type Span } from "./source/source-file.ts";
export { tagTable } from "./tags/custom.ts";
export type { Tags } from "./tags/define.ts";
