import { readFileSync } from "node:fs";
import {
  type Coercer,
  createReader,
  holds,
  lookUp,
  MANIFEST_FILE,
  MANIFEST_VERSION,
  type Manifest,
  type ManifestCondition,
  type ManifestRead,
  type ManifestVariable,
  type NamedType,
  NeroError,
  namedCoercers,
  oneOf,
  type Source,
} from "@nero/project";
import { UsageError } from "../../outcome.ts";

export function readManifest(path: string): ManifestVariable[] {
  let manifest: Partial<Manifest> | undefined;
  try {
    manifest = JSON.parse(readFileSync(path, "utf8"));
  } catch {
    // Reported below, together with JSON of another shape.
  }
  if (Number(manifest?.version) > MANIFEST_VERSION) {
    throw new UsageError(`${path} comes from a newer Nero. Run the version that made the build.`);
  }
  if (manifest?.version !== MANIFEST_VERSION || !Array.isArray(manifest.variables)) {
    throw new UsageError(`${path} is not a ${MANIFEST_FILE} that Nero wrote. Build again.`);
  }
  return manifest.variables;
}

export function namesOf({ name, suffix }: ManifestVariable): string[] {
  return suffix ? [name + suffix, name] : [name];
}

function coercerOf({ type, values = [] }: ManifestRead): Coercer | undefined {
  if (type === "enum") return oneOf(values);
  // An `envTag` needs its module, so here it is only checked for presence.
  return Object.hasOwn(namedCoercers, type) ? namedCoercers[type as NamedType] : { parse: String };
}

function isMet(condition: ManifestCondition, { suffix, strict }: ManifestVariable, env: Source): boolean {
  const { name, isOn, isOnByDefault } = condition;
  // A bad value is reported where the condition's own variable is checked.
  const reader = createReader(env, { file: "", suffix, strict });
  let isUnset = false;
  const value = reader.read(name, ["", 0, 0], coercerOf(condition), () => {
    isUnset = true;
    return null;
  });
  return !reader.issues.length && (isUnset ? isOnByDefault : holds(value)) === isOn;
}

/** Checks the variables as the browser will, and returns the values that its data block has to carry. */
export function valuesFor(variables: ManifestVariable[], env: Source): Record<string, string> {
  const isSet = (variable: ManifestVariable): boolean =>
    !!variable.built ||
    namesOf(variable).some((name) =>
      variable.type === "string" && !variable.strict
        ? lookUp(env, name) !== undefined
        : lookUp(env, name)?.trim(),
    );
  const present = new Set(variables.filter(isSet).map(({ name }) => name));

  const errors: NeroError[] = [];
  for (const file of new Set(variables.map((variable) => variable.file))) {
    const own = variables.filter((variable) => variable.file === file);
    // The switch that makes everything optional is not public, so the browser would not have it.
    const reader = createReader(
      { ...env, NERO_ENV_ALL_OPTIONAL: undefined, NERO_ALL_OPTIONAL: undefined },
      { file, suffix: own[0]?.suffix, strict: own[0]?.strict },
    );
    // Several chunks or workers may hold the same tag.
    for (const variable of new Map(
      own.map((variable) => [`${variable.line}:${variable.column}`, variable]),
    ).values()) {
      const { name, path, line, column, required, built, unless, when } = variable;
      if (unless?.some((other) => present.has(other))) continue;
      if (when && !when.some((all) => all.every((condition) => isMet(condition, variable, env)))) continue;
      reader.read(name, [path, line, column], coercerOf(variable), required && !built ? undefined : null);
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

  const names = [...new Set(variables.flatMap(namesOf))].sort();
  return Object.fromEntries(
    names.flatMap((name) => [lookUp(env, name) ?? []].flat().map((value) => [name, value])),
  );
}
