// What maps and sets lack in the oldest Node that Nero supports.

interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, which is computed and stored if there is none yet. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute();
    cache.set(key, value);
  }
  return value;
}

/** Adds an item to a set, and says whether it was new there. */
export function addNew<Item>(seen: Set<Item>, item: Item): boolean {
  return seen.size < seen.add(item).size;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Of the items that share a key, the last one stays, in the place of the first. */
export function distinctBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** The starts and all that `next` leads to from them, the nearest first. A chain may be of any length, or a circle. */
export function reachable<Item>(
  starts: Iterable<Item> | undefined,
  next: (item: Item) => Iterable<Item> | undefined,
): Item[] {
  const found = new Set(starts);
  for (const item of found) for (const further of next(item) ?? []) found.add(further);
  return [...found];
}
