export const MASK = "********";

/**
 * Has `console.log` and `util.inspect` show each object of a config as its counterpart in `masked`. The hook is a symbol
 * that is not enumerable, so reading, copying and comparing do not meet it.
 */
export function maskLogs<Config>(config: Config, masked: unknown): Config {
  // What `masked` holds itself is fit to be shown, also where a server-only value has it as a part.
  const done = new Set([masked]);
  for (const value of done) for (const [, member] of objectsIn(value)) done.add(member);
  const pending: [unknown, unknown][] = [[config, masked]];
  for (const [value, shown] of pending) {
    if (done.has(value)) continue;
    done.add(value);
    try {
      Object.defineProperty(value, Symbol.for("nodejs.util.inspect.custom"), {
        value: () => shown,
        configurable: true,
      });
    } catch {
      // It is no object, a custom tag has frozen it, or it stands in for a missing variable.
    }
    const counterparts = new Map(objectsIn(shown));
    for (const [key, member] of objectsIn(value)) pending.push([member, counterparts.get(key) ?? MASK]);
  }
  return config;
}

/** A key whose variable is missing is a getter that throws, so no getter is called. */
function objectsIn(value: unknown): [string, object][] {
  try {
    return Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, { value }]) =>
      value && typeof value === "object" ? [[key, value]] : [],
    );
  } catch {
    return [];
  }
}
