import {
  ALL_OPTIONAL,
  aliased,
  type Coercer,
  caseKey,
  checkOf,
  createReader,
  formerly,
  groupBy,
  holds,
  listOf,
  lookUp,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestCondition,
  type ManifestVariable,
  type NamedSource,
  type NamedType,
  NeroError,
  namedCoercers,
  oneOf,
  parseJson,
  type Source,
  textAt,
  withAlias,
  withSource,
} from "@nero/project";
import { UsageError } from "../../outcome.ts";

export function readManifest(path: string): ManifestVariable[] {
  const manifest = parseJson<Partial<Manifest>>(textAt(path));
  if (Number(manifest?.version) > MANIFEST_VERSION) {
    throw new UsageError(`${path} comes from a newer Nero. Run the version that made the build.`);
  }
  const variables = manifest?.version === MANIFEST_VERSION && manifest.variables;
  if (Array.isArray(variables) && variables.every(isRecord)) return variables;
  throw new UsageError(`${path} is not a ${MANIFEST_FILE} that Nero wrote. Build again.`);
}

function isRecord(variable: ManifestVariable | null): boolean {
  return [variable?.name, variable?.type, variable?.file, variable?.path].every(
    (text) => typeof text === "string",
  );
}

export function namesOf({ name, formerly = [], suffix }: ManifestVariable): string[] {
  return aliased([name, ...formerly], suffix);
}

/** The variables that a data block carries if they are set, in its order. */
export function carriedNames(variables: ManifestVariable[]): string[] {
  return [...new Set(variables.flatMap(namesOf))].sort();
}

/** Whether a blank value counts as set. */
export function mayBeBlank({ type, strict }: ManifestVariable): boolean {
  return type === "string" && !strict;
}

function coercerOf({
  type,
  values = [],
  of,
}: Pick<ManifestVariable, "type" | "values" | "of">): Coercer | undefined {
  if (of) return listOf(coercerOf({ type: of, values }));
  if (type === "enum") return oneOf(values);
  // An `envTag` needs its module, so here it is only checked for presence.
  return Object.hasOwn(namedCoercers, type) ? namedCoercers[type as NamedType] : { parse: String };
}

function isMet(condition: ManifestCondition, { suffix, strict }: ManifestVariable, env: Source): boolean {
  const { name, among, isOn, isOnByDefault } = condition;
  // A bad value is reported where the condition's own variable is checked.
  const reader = withAlias(createReader(env, { file: "", strict }), suffix);
  let isUnset = false;
  const value = formerly(reader, condition.formerly ?? []).read(
    name,
    ["", 0, 0],
    coercerOf(condition),
    () => {
      isUnset = true;
      return null;
    },
  );
  return (
    !reader.issues.length &&
    (isUnset ? isOnByDefault : (among?.includes(caseKey(value)) ?? holds(value))) === isOn
  );
}

/** Checks the variables as the browser will, and returns the values that its data block has to carry. */
export function valuesFor(variables: ManifestVariable[], source: NamedSource): Record<string, string> {
  // The switch that makes everything optional is not public, so the browser would not have it.
  const env = Object.fromEntries(
    Object.entries(source.values).filter(([name]) => !ALL_OPTIONAL.includes(name)),
  );
  const isSet = (variable: ManifestVariable): boolean =>
    !!variable.built ||
    namesOf(variable).some((name) =>
      mayBeBlank(variable) ? lookUp(env, name) !== undefined : lookUp(env, name)?.trim(),
    );
  const present = new Set(variables.filter(isSet).map(({ name }) => name));

  const errors: NeroError[] = [];
  for (const [file, own] of groupBy(variables, ({ file }) => file)) {
    const reader = withSource(
      withAlias(createReader(undefined, { file, strict: own[0]?.strict }), own[0]?.suffix),
      { ...source, values: env },
    );
    const needed = own.filter(
      (variable) =>
        !variable.unless?.some((other) => present.has(other)) &&
        (variable.when ?? [[]]).some((all) => all.every((condition) => isMet(condition, variable, env))),
    );
    // Several chunks, workers and configs may hold the same tag. The one that asks most counts.
    const tags = new Map<string, ManifestVariable>();
    for (const variable of needed) {
      const tag = `${variable.line}:${variable.column} ${variable.name}`;
      if (!tags.has(tag) || (variable.required && !variable.built)) tags.set(tag, variable);
    }
    for (const variable of tags.values()) {
      const { name, path, line, column, required, built, checks, remarks = [] } = variable;
      formerly(reader, variable.formerly ?? []).read(
        name,
        [path, line, column, undefined, file, ...remarks],
        coercerOf(variable),
        required && !built ? undefined : null,
        checkOf(checks),
      );
    }
    try {
      reader.finish();
    } catch (error) {
      errors.push(error as NeroError);
    }
  }
  if (errors.length) {
    throw new NeroError(
      errors.map(({ message }) => message).join("\n"),
      errors.flatMap(({ issues }) => issues),
    );
  }

  return Object.fromEntries(
    carriedNames(variables).flatMap((name) => [lookUp(env, name) ?? []].flat().map((value) => [name, value])),
  );
}
