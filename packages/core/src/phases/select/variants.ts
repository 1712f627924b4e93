import type { Node } from "../../model/nodes.ts";
import { combine, createThinStack } from "./layers.ts";
import { type Includer, type Names, Sections, type Selector, splitNames, USUAL_MODES } from "./sections.ts";

/** One config that a file can be. */
export interface Variant {
  /** It may leave out what an earlier variant has shown. */
  node: Node;
  whole(): Node;
  /** A mode that chooses it. */
  mode: Names;
  /** It is one part of a group at most, and the parts of a group need not stand alone. */
  isGuess: boolean;
}

export interface Includers {
  of(mode: Names): Includer;
  /** The modes that the files included so far have sections for. It grows as more are met. */
  readonly modes: ReadonlySet<string>;
}

/** Every config that the file can be as the mode varies. Types and named exports cover them all. */
export function* variants(file: Node, { mode, root }: Selector, includers: Includers): Generator<Variant> {
  const thin = createThinStack();
  const variant = (names: string[] | undefined, ownMode: Names, isGuess = false): Variant => {
    const includer = includers.of(ownMode);
    const own = sections.root === file ? sections : new Sections(file, includer);
    const node = names ? combine(own, names, includer, thin) : includer.expand(own.root);
    let whole = names ? undefined : node;
    return { node, mode: ownMode, isGuess, whole: () => (whole ??= combine(own, names ?? [], includer)) };
  };

  const sections = new Sections(file, includers.of(mode));
  const picked = root ? sections.rootNames(root).filter((name) => sections.top.has(name)) : undefined;
  if (
    sections.isSectioned &&
    root !== false &&
    (!picked || (picked.length === 1 && USUAL_MODES.includes(`${picked}`)))
  ) {
    const chosen = picked ?? splitNames(mode).filter((name) => sections.names.has(name));
    for (const names of groupsLike(chosen, sections))
      yield variant(names, names, chosen.length > 1 && `${names}` !== `${chosen}`);
    return;
  }
  // The mode does not choose in this file, but it may in those that are included.
  const first = variant(picked, mode);
  if (!includers.modes.size) yield first;
  for (const name of includers.modes) yield variant(picked, [...splitNames(mode).slice(0, -1), name]);
}

/** The chosen group, once with each section in the place of the member that names the mode. */
function groupsLike(chosen: string[], sections: Sections): string[][] {
  const usual = chosen.findLastIndex((name) => USUAL_MODES.includes(name));
  const place = usual < 0 ? Math.max(chosen.length - 1, 0) : usual;
  const modes = new Set([...sections.modes, ...chosen.slice(place, place + 1)]);
  return [...modes]
    .filter((name) => name === chosen[place] || !chosen.includes(name))
    .map((name) => chosen.toSpliced(place, 1, name));
}
