/** Adds the keys that a browser must not have, as hidden getters that explain themselves. */
export function withhold<Config extends object>(
  config: Config,
  file: string,
  path: string,
  causes: Record<string, string>,
  prefixes?: string[],
): Config {
  for (const [key, cause] of Object.entries(causes)) {
    Object.defineProperty(config, key, {
      get(): never {
        throw new Error(serverOnlyMessage(file, path ? `${path}.${key}` : key, cause, prefixes));
      },
    });
  }
  return config;
}

export function serverOnlyMessage(file: string, key: string, cause: string, prefixes?: string[]): string {
  return `${file}: "${key}" is server-only because it depends on ${cause}. Read it in server code, or ${publicRemedy(prefixes)}`;
}

export function publicRemedy(prefixes: string[] = ["VITE_"]): string {
  const ways = [...prefixes.map((prefix) => `the ${prefix} prefix`), 'the "public" option'];
  return `build it from public variables alone (${ways.join(" or ")}).`;
}
