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
  WRAPPER,
} from "../../../model/nodes.ts";
import { SECRET } from "../../../model/secrecy.ts";
import type { KeyPath } from "../../../source/key-path.ts";
import type { SourceFile, Span } from "../../../source/source-file.ts";
import type { AliasEvent, OpenEvent, ScalarEvent, TagProperty, YamlEvent } from "../events.ts";
import { awaitsInclude, MergeKeys, overMerged } from "./merge-keys.ts";
import { checkScalar, type Place } from "./near-misses.ts";
import { scalarValue, standardScalars } from "./scalars.ts";

type Content = ScalarEvent | OpenEvent;
type NodeEvent = Content | AliasEvent;

interface Anchor {
  /** Absent while its value is being built. */
  node?: Node;
  aliases: KeyPath[];
  inSecret: boolean;
}

const COLLECTION_TAGS = { mapping: "!map", list: "!seq", scalar: undefined };

/** Builds the tree in one pass over a reader's events. */
export function buildTree(events: YamlEvent[], source: SourceFile, report: Report): Node {
  const builder = new TreeBuilder(events, report);
  const first = builder.next();
  return first
    ? builder.node(first, { path: undefined, inSecret: false })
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

  node(event: NodeEvent, place: Place, anchor: Anchor | undefined = this.#define(event, place)): Node {
    if (event.kind === "alias") return this.#alias(event, place);
    const node = event.tag ? this.#tagged(event, event.tag, place) : this.#untagged(event, place);
    if (anchor) anchor.node = node;
    this.#report.checkExtent(node, node);
    return node;
  }

  #define({ anchor }: NodeEvent, { inSecret }: Place): Anchor | undefined {
    return anchor ? this.#anchors.set(anchor, { aliases: [], inSecret }).get(anchor) : undefined;
  }

  #alias(alias: AliasEvent, { path, inSecret }: Place): Node {
    const anchor = this.#anchors.get(alias.name);
    anchor?.aliases.push(path);
    // An anchor inside a `!secret` stays secret wherever it is used.
    if (anchor?.node)
      return anchor.inSecret && !inSecret
        ? taggedNode(WRAPPER, anchor.node, anchor.node, { hides: SECRET })
        : anchor.node;
    const problem = anchor
      ? problems.circularAlias()
      : problems.unknownAlias(inSecret ? undefined : alias.name);
    this.#report.error(problem, alias, path);
    return mappingNode(new Map(), alias);
  }

  #tagged(event: Content, tag: TagProperty, place: Place): Node {
    const { name } = tag;
    if (name === COLLECTION_TAGS[event.kind]) return this.#untagged(event, place);
    if (standardScalars.has(name)) return this.#standard(event, tag, place);

    const inSecret = place.inSecret || name === "secret";
    const argument = this.#untagged(event, { path: place.path, inSecret, tag: name });
    // A `!secret` is its value as if untagged. Any other tag gets a scalar as text.
    if (argument.kind === "scalar" && name !== "secret") argument.value = argument.text;
    return taggedNode(name, argument, tag, { inSecret, hides: name === "secret" ? SECRET : undefined });
  }

  #standard(event: Content, tag: TagProperty, place: Place): Node {
    const node = this.#untagged(event, { ...place, isTyped: true });
    let problem = problems.wrongArguments(tag.name, "does not fit this value. Remove the tag");
    try {
      const value = event.kind === "scalar" ? standardScalars.get(tag.name)?.(event) : undefined;
      if (value !== undefined && node.kind === "scalar") return scalarNode(value, node.text, tag);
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
    return scalarNode(scalarValue(event), event.text, event);
  }

  #list({ source, start }: OpenEvent, place: Place): Node {
    const { path: parent, inSecret, tag } = place;
    const items: Node[] = [];
    for (let event = this.next(); event; event = this.next()) {
      items.push(this.node(event, tag ? place : { path: { parent, key: items.length }, inSecret }));
    }
    return listNode(items, source.span(start, this.#end));
  }

  #mapping({ source, start }: OpenEvent, { path: parent, inSecret, tag }: Place): Node {
    const entries: Entries = new Map();
    /** From a `<<` on, the keys that are written here, as opposed to merged. `undefined` stands for the `<<`. */
    let written: Map<string | undefined, Span> | undefined;
    let pendingMerge: Entry | undefined;
    const keyPlace = { path: parent, inSecret, isKey: true };
    for (let event = this.next(); event; event = this.next()) {
      const key = this.#key(event, keyPlace);
      const isMerge = key === "<<" && event.kind === "scalar" && event.isPlain && !event.tag;
      const path = isMerge || inSecret || key === undefined ? parent : { parent, key };
      const value = this.next() as NodeEvent;
      const anchor = this.#define(value, keyPlace);
      const node = this.node(value, { path, inSecret, tag: tag === "secret" ? undefined : tag }, anchor);
      if (key === undefined) continue;

      if (isMerge) written ??= new Map<string | undefined, Span>(entries);
      const first = written ? written.get(isMerge ? undefined : key) : entries.get(key);
      if (first) {
        const { line } = source.position(first.start);
        this.#report.error(problems.duplicateKey(inSecret ? undefined : key, line), event, path);
        continue;
      }
      written?.set(isMerge ? undefined : key, event);
      const { start, end, comment } = event;
      const entry = {
        node,
        source,
        start,
        end,
        comment,
        valueEnd: this.#end,
        overrides: undefined,
        aliases: anchor?.aliases,
      };
      const merged = written && !isMerge && entries.get(key);
      if (!isMerge) entries.set(key, merged ? overMerged(entry, merged) : entry);
      else if (awaitsInclude(node)) pendingMerge = entry;
      else this.#merges.apply(entry, entries, parent);
    }
    return mappingNode(entries, source.span(start, this.#end), pendingMerge);
  }

  /** A key is its text as written, so `1.10` and `007` stay what they look like. */
  #key(event: NodeEvent, place: Place): string | undefined {
    if (event.kind === "scalar" && !event.tag && !event.anchor) {
      checkScalar(event, place, this.#report);
      return event.text;
    }
    const node = this.node(event, place);
    if (node.kind === "scalar") return node.text;
    const hint = node.kind === "list" || node.kind === "mapping" ? "complexKey" : "taggedKey";
    this.#report.error(problems.nearMiss(hint), event.kind === "alias" ? event : node, place.path);
    return undefined;
  }
}
