/** A path from the top of the config, linked backwards so that extending it costs nothing. */
export type KeyPath = { parent: KeyPath; key: string | number } | undefined;

export function pathText(path: KeyPath): string {
  if (!path) return "";
  const before = pathText(path.parent);
  if (typeof path.key === "number") return `${before}[${path.key}]`;
  return before ? `${before}.${path.key}` : path.key;
}

export function extendedPath(path: KeyPath, keys: (string | number)[]): KeyPath {
  return keys.reduce<KeyPath>((parent, key) => ({ parent, key }), path);
}
