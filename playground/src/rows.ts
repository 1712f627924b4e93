export interface Row {
  path: string;
  /** Absent when the value is server-only and this is a browser. */
  value?: string;
}

/** Lists the leaves of a config. In a browser, a server-only key is a hidden getter that throws. */
export function rowsOf(config: object, prefix = ""): Row[] {
  return Object.entries(Object.getOwnPropertyDescriptors(config)).flatMap(([key, { value, get }]): Row[] => {
    const path = prefix + key;
    if (get) return [{ path }];
    return value?.constructor === Object
      ? rowsOf(value, `${path}.`)
      : [{ path, value: JSON.stringify(value) }];
  });
}
