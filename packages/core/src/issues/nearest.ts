/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 64) return undefined;
  const lower = word.toLowerCase();
  let best: string | undefined;
  let bound = Math.max(1, Math.floor(word.length / 3)) + 1;
  let completion: string | undefined;
  for (const candidate of candidates) {
    const other = candidate.toLowerCase();
    if (lower.length > 3 && (other.startsWith(lower) || other.endsWith(`/${lower}`)))
      completion ??= candidate;
    if (Math.abs(other.length - lower.length) >= bound) continue;
    const edits = editDistance(lower, other);
    if (edits < bound) [best, bound] = [candidate, edits];
  }
  // A name that was cut short is likelier than one with two slips.
  return bound > 1 ? (completion ?? best) : (best ?? completion);
}

/** Whether a word differs from a name by its case, or by one slip. */
export function isMisspeltAs(word: string, name: string): boolean {
  return Math.abs(word.length - name.length) < 2 && editDistance(word.toLowerCase(), name) < 2;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table: number[] = [];
  const at = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      let edits = i + j;
      if (i && j)
        edits = Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        edits = Math.min(edits, at(i - 2, j - 2) + 1);
      table.push(edits);
    }
  }
  return at(a.length, b.length);
}
