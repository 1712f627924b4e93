import { type KeyPath, member, NeroError, pathText } from "@nero/project";

type Dug<Value, Path> = Path extends [infer Key, ...infer Rest]
  ? Key extends keyof NonNullable<Value>
    ? Dug<Exclude<NonNullable<Value>[Key], undefined>, Rest>
    : unknown
  : Value;

/** The value at a path of keys and list positions. It throws a `NeroError` when the path is absent. */
export function dig<Config, const Path extends (string | number)[]>(
  config: Config,
  ...path: Path
): Dug<Config, Path> {
  let value: unknown = config;
  let walked: KeyPath;
  for (const key of path) {
    value = member(value, key);
    walked = { parent: walked, key };
    if (value === undefined) {
      const at = pathText(walked);
      const message = `The config has no value at ${at}. Check the path, or add the key.`;
      throw new NeroError(message, [
        { code: "missing-key", message, file: "", line: 0, column: 0, path: at },
      ]);
    }
  }
  return value as Dug<Config, Path>;
}
