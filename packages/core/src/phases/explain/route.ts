// Follows a key through the tree, by the links that the resolver has left and the branches that the run has taken.

import { distinctBy } from "../../basics/collections.ts";
import {
  childrenOf,
  type Entry,
  isWrapper,
  type Node,
  overriddenBy,
  type TaggedNode,
} from "../../model/nodes.ts";
import type { ChoiceLink, RefLink } from "../../model/tag-use.ts";
import type { Value } from "../../model/value.ts";
import { listIndex } from "../../runtime/dig.ts";
import { MASK } from "../../runtime/mask-logs.ts";
import { extendedPath, pathText } from "../../source/key-path.ts";
import { MAX_DEPTH } from "../../source/limits.ts";
import type { Span } from "../../source/source-file.ts";
import type { Reading } from "../trace.ts";
import type { Origin, Step } from "./explanation.ts";
import { explainVariable, problemsAt, type Run } from "./variables.ts";

type Key = string | number;

/** A node to look into: at these keys, or without any at all of it. `onKey` hears of each key that is passed. */
interface Visit {
  node: Node;
  keys: { key: Key; onKey?(entry: Entry): void }[];
}

/** The way to one key's value. */
export class Route {
  written: Origin[] = [];
  readonly steps: Step[] = [];
  readonly readings: Reading[] = [];
  readonly problems: string[] = [];
  readonly #run: Run;
  readonly #readingAt: Map<string, Reading>;

  constructor(path: Key[], run: Run, readingAt: Map<string, Reading>) {
    this.#run = run;
    this.#readingAt = readingAt;
    const onKey = (entry: Entry): void => {
      this.written = this.#originsOf(entry);
    };
    const seen = new Set<Node>();
    // The stack is explicit because a chain of refs may be of any length.
    const pending: Visit[] = [{ node: run.program.tree, keys: path.map((key) => ({ key, onKey })) }];
    for (let visit = pending.pop(); visit; visit = pending.pop()) {
      const { node, keys } = visit;
      if (!keys.length && (node.isPlain || seen.has(node))) continue;
      // Keys that choose each other in a circle would lead round for ever.
      if (keys.length > MAX_DEPTH) continue;
      if (!keys.length) seen.add(node);
      for (const next of this.#follow(visit).reverse()) pending.push(next);
    }
  }

  #follow({ node, keys }: Visit): Visit[] {
    if (node.kind === "tagged") return this.#followTag(node, keys);
    const [first, ...rest] = keys;
    if (!first) return wholly(childrenOf(node));
    const entry = node.kind === "mapping" ? node.entries.get(String(first.key)) : undefined;
    if (entry) first.onKey?.(entry);
    const member = node.kind === "list" ? node.items[listIndex(first.key, node.items.length)] : entry?.node;
    return member ? [{ node: member, keys: rest }] : [];
  }

  #followTag(node: TaggedNode, keys: Visit["keys"]): Visit[] {
    if (isWrapper(node)) {
      if (node.home)
        this.#add({ kind: "include", file: node.home.root.source.name, at: this.#originOf(node) });
      return [{ node: node.argument, keys }];
    }
    const { line, column } = node.source.position(node.start);
    const position = `${node.source.name}:${line}:${column}`;
    const problems = problemsAt(position, this.#run);
    this.problems.push(...problems);
    const link = this.#run.program.links.get(node);
    const reading = this.#readingAt.get(position);
    if (reading) return this.#followVariable(node, reading, keys);
    if (!link || problems.length) return wholly([node.argument]);
    return link.kind === "ref"
      ? this.#followRef(node, link, keys)
      : this.#followChoice(node, link, position, keys);
  }

  #followVariable({ argument }: TaggedNode, reading: Reading, keys: Visit["keys"]): Visit[] {
    this.readings.push(reading);
    this.#add({ kind: "variable", ...explainVariable(reading, this.#run) });
    const [name, fallback] =
      argument.kind === "mapping"
        ? ["name", "fallback"].map((key) => argument.entries.get(key)?.node)
        : childrenOf(argument);
    return [...wholly(name ? [name] : []), ...(fallback && !reading.found ? [{ node: fallback, keys }] : [])];
  }

  #followRef(node: TaggedNode, link: RefLink, keys: Visit["keys"]): Visit[] {
    const rest = link.rest.map((key) => String(this.#run.probe.dataOf(key)));
    const path = extendedPath(link.path, rest);
    const step: Step = {
      kind: "ref",
      key: link.keys.every((key) => this.#isShown(key)) ? pathText(path) : undefined,
      at: this.#originOf(node),
      written: link.key ? this.#originsOf(link.key) : [],
    };
    this.#add(step);
    const onKey = (entry: Entry): void => {
      step.written = this.#originsOf(entry);
    };
    return [
      ...wholly([node.argument]),
      { node: link.node, keys: [...rest.map((key) => ({ key, onKey })), ...keys] },
    ];
  }

  #followChoice(
    node: TaggedNode,
    { condition, cases, ...link }: ChoiceLink,
    position: string,
    keys: Visit["keys"],
  ): Visit[] {
    const [subject, ...branches] = childrenOf(node.argument);
    const branch = link.branch ?? this.#run.probe.trace.branchAt(position);
    const before = wholly(subject ? [subject] : []);
    if (branch === undefined) return before;
    const key = cases?.keys[branch];
    const isKeyShown = this.#run.reveal || (cases?.areKeysShown && this.#isShown(condition));
    const taken = key === undefined ? (cases || branch ? "else" : "then") : isKeyShown ? key : MASK;
    this.#add({ kind: "branch", tag: `!${node.name}`, taken, at: this.#originOf(node) });
    const next = branches[cases ? Number(key === undefined) : branch];
    return next ? [...before, { node: next, keys: key === undefined ? keys : [{ key }, ...keys] }] : before;
  }

  #isShown(value: Value): boolean {
    return this.#run.reveal || !value.holdsServerOnly || this.#run.masking.isHarmless(value, "");
  }

  /** A merge puts the same include around each of its keys. */
  #add(step: Step): void {
    const isSame = (other: Step): boolean =>
      other.kind === "include" && JSON.stringify(other) === JSON.stringify(step);
    if (step.kind !== "include" || !this.steps.some(isSame)) this.steps.push(step);
  }

  #originsOf(entry: Entry): Origin[] {
    const origins = [entry, ...overriddenBy(entry)].map((one) => this.#originOf(one));
    return distinctBy(origins, (origin) => JSON.stringify(origin));
  }

  #originOf({ source, start }: Span): Origin {
    const blocks = [...(this.#run.program.blocks.get(source) ?? [])];
    const [section] =
      blocks.find(([, block]) => block.source === source && block.start < start && start <= block.valueEnd) ??
      [];
    return { file: source.name, line: source.position(start).line, section };
  }
}

function wholly(nodes: Node[]): Visit[] {
  return nodes.map((node) => ({ node, keys: [] }));
}
