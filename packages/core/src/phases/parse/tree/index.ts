import * as problems from "../../../issues/catalogue.ts";
import type { Report } from "../../../issues/report.ts";
import {
  type Entries,
  type Entry,
  listNode,
  mappingNode,
  type Node,
  scalarNode,
  taggedNode,
} from "../../../model/nodes.ts";
import { causeInside, hidden } from "../../../model/secrecy.ts";
import type { KeyPath } from "../../../source/key-path.ts";
import type { SourceFile, Span } from "../../../source/source-file.ts";
import type { AliasEvent, OpenEvent, ScalarEvent, TagProperty, YamlEvent } from "../events.ts";
import { awaitsInclude, MergeKeys } from "./merge-keys.ts";
import { checkScalar, type Place } from "./near-misses.ts";
import { scalarValue, standardScalars } from "./scalars.ts";

type Content = ScalarEvent | OpenEvent;
type NodeEvent = Content | AliasEvent;

interface Anchor {
  /** Absent while its value is being built. */
  node?: Node;
  aliases: KeyPath[];
}

const COLLECTION_TAGS = { mapping: "!map", list: "!seq", scalar: undefined };

/** Builds the tree in one pass over a reader's events. */
export function buildTree(events: YamlEvent[], source: SourceFile, report: Report): Node {
  const builder = new TreeBuilder(events, report);
  const first = builder.next();
  return first
    ? builder.node(first, { path: undefined, hiddenBy: undefined })
    : mappingNode(new Map(), source.span(0));
}

class TreeBuilder {
  readonly #events: YamlEvent[];
  readonly #report: Report;
  readonly #merges: MergeKeys;
  readonly #anchors = new Map<string, Anchor>();
  #index = 0;
  /** Where the last node ended. A collection reaches as far as its last member. */
  #end = 0;

  constructor(events: YamlEvent[], report: Report) {
    this.#events = events;
    this.#report = report;
    this.#merges = new MergeKeys(report);
  }

  /** The event that starts the next member, or `undefined` at the end of a collection. */
  next(): NodeEvent | undefined {
    const event = this.#events[this.#index++];
    if (!event || event.kind === "close") return undefined;
    this.#end = event.end;
    return event;
  }

  node(event: NodeEvent, place: Place, anchor: Anchor | undefined = this.#define(event)): Node {
    if (event.kind === "alias") return this.#alias(event, place);
    const node = event.tag ? this.#tagged(event, event.tag, place) : this.#untagged(event, place);
    if (anchor) anchor.node = node;
    this.#report.checkExtent(node, node);
    return node;
  }

  #define({ anchor }: NodeEvent): Anchor | undefined {
    return anchor ? this.#anchors.set(anchor, { aliases: [] }).get(anchor) : undefined;
  }

  #alias(alias: AliasEvent, { path, hiddenBy }: Place): Node {
    const anchor = this.#anchors.get(alias.name);
    anchor?.aliases.push(path);
    if (anchor?.node) return hidden(anchor.node, hiddenBy);
    const problem = anchor
      ? problems.circularAlias()
      : problems.unknownAlias(hiddenBy ? undefined : alias.name);
    this.#report.error(problem, alias, path);
    return mappingNode(new Map(), alias, hiddenBy);
  }

  #tagged(event: Content, tag: TagProperty, place: Place): Node {
    const { name } = tag;
    if (name === COLLECTION_TAGS[event.kind]) return this.#untagged(event, place);
    if (standardScalars.has(name)) return this.#standard(event, tag, place);

    const hiddenBy = causeInside(name, place.hiddenBy);
    const argument = this.#untagged(event, { path: place.path, hiddenBy, tag: name });
    // A `!secret` is its value as if untagged. Any other tag gets a scalar as text.
    if (argument.kind === "scalar" && name !== "secret") argument.value = argument.text;
    return taggedNode(name, argument, tag, hiddenBy);
  }

  #standard(event: Content, tag: TagProperty, place: Place): Node {
    const node = this.#untagged(event, { ...place, isTyped: true });
    let problem = problems.wrongArguments(tag.name, "does not fit this value. Remove the tag");
    try {
      const value = event.kind === "scalar" ? standardScalars.get(tag.name)?.(event) : undefined;
      if (value !== undefined && node.kind === "scalar")
        return scalarNode(value, node.text, tag, place.hiddenBy);
    } catch (error) {
      problem = problems.invalidValue(tag.name, error);
    }
    this.#report.error(problem, tag, place.path);
    return node;
  }

  #untagged(event: Content, place: Place): Node {
    if (event.kind !== "scalar")
      return event.kind === "list" ? this.#list(event, place) : this.#mapping(event, place);
    checkScalar(event, place, this.#report);
    return scalarNode(scalarValue(event), event.text, event, place.hiddenBy);
  }

  #list({ source, start }: OpenEvent, place: Place): Node {
    const { path: parent, hiddenBy, tag } = place;
    const items: Node[] = [];
    for (let event = this.next(); event; event = this.next()) {
      items.push(this.node(event, tag ? place : { path: { parent, key: items.length }, hiddenBy }));
    }
    return listNode(items, source.span(start, this.#end), hiddenBy);
  }

  #mapping({ source, start }: OpenEvent, { path: parent, hiddenBy, tag }: Place): Node {
    const entries: Entries = new Map();
    /** From a `<<` on, the keys that are written here, as opposed to merged. `undefined` stands for the `<<`. */
    let written: Map<string | undefined, Span> | undefined;
    let pendingMerge: Entry | undefined;
    const keyPlace = { path: parent, hiddenBy, isKey: true };
    for (let event = this.next(); event; event = this.next()) {
      const key = this.#key(event, keyPlace);
      const isMerge = key === "<<" && event.kind === "scalar" && event.isPlain && !event.tag;
      const path = isMerge || hiddenBy || key === undefined ? parent : { parent, key };
      const value = this.next() as NodeEvent;
      const anchor = this.#define(value);
      const node = this.node(value, { path, hiddenBy, tag: tag === "secret" ? undefined : tag }, anchor);
      if (key === undefined) continue;

      if (isMerge) written ??= new Map<string | undefined, Span>(entries);
      const first = written ? written.get(isMerge ? undefined : key) : entries.get(key);
      if (first) {
        const { line } = source.position(first.start);
        this.#report.error(problems.duplicateKey(hiddenBy ? undefined : key, line), event, path);
        continue;
      }
      written?.set(isMerge ? undefined : key, event);
      const { start, end, comment } = event;
      const entry = { node, source, start, end, comment, aliases: anchor?.aliases };
      const merged = written && !isMerge && entries.get(key);
      if (merged) this.#merges.doubt(merged, entry, path);
      if (!isMerge) entries.set(key, entry);
      else if (awaitsInclude(node)) pendingMerge = entry;
      else this.#merges.apply(entry, entries, parent);
    }
    return mappingNode(entries, source.span(start, this.#end), hiddenBy, pendingMerge);
  }

  /** A key is its text as written, so `1.10` and `007` stay what they look like. */
  #key(event: NodeEvent, place: Place): string | undefined {
    if (event.kind === "scalar" && !event.tag && !event.anchor) {
      checkScalar(event, place, this.#report);
      return event.text;
    }
    const node = this.node(event, place);
    if (node.kind === "scalar" && node.hiddenBy === place.hiddenBy) return node.text;
    const hint = node.kind === "list" || node.kind === "mapping" ? "complexKey" : "taggedKey";
    this.#report.error(problems.nearMiss(hint), event.kind === "alias" ? event : node, place.path);
    return undefined;
  }
}
