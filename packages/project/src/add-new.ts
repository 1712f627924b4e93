/** Adds an item to a set, and says whether it was new there. */
export function addNew<Item>(seen: Set<Item>, item: Item): boolean {
  if (seen.has(item)) return false;
  seen.add(item);
  return true;
}
