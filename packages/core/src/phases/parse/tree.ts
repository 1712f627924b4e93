import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import { type Entries, listNode, mappingNode, type Node, scalarNode, taggedNode } from "../../model/nodes.ts";
import { opensSecret } from "../../model/secrecy.ts";
import type { SourceFile, Span } from "../../source/source-file.ts";
import type { AliasEvent, OpenEvent, ScalarEvent, TagProperty, YamlEvent } from "./events.ts";
import { MergeKeys } from "./merge-keys.ts";
import { checkScalar, type Place } from "./near-misses.ts";
import { scalarValue, standardScalars } from "./scalars.ts";

type Content = ScalarEvent | OpenEvent;
type NodeEvent = Content | AliasEvent;

const COLLECTION_TAGS = { mapping: "!map", list: "!seq", scalar: undefined };

/** Builds the tree in one pass over a reader's events. */
export function buildTree(events: YamlEvent[], source: SourceFile, report: Report): Node {
  const builder = new TreeBuilder(events, report);
  const first = builder.next();
  return first
    ? builder.node(first, { path: undefined, isSecret: false })
    : mappingNode(new Map(), source.span(0), false);
}

class TreeBuilder {
  readonly #events: YamlEvent[];
  readonly #report: Report;
  readonly #merges: MergeKeys;
  /** An anchor has no node while its value is being built. */
  readonly #anchors = new Map<string, { node?: Node }>();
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

  node(event: NodeEvent, place: Place): Node {
    if (event.kind === "alias") return this.#alias(event, place);
    const anchor = event.anchor ? this.#anchors.set(event.anchor, {}).get(event.anchor) : undefined;
    const node = event.tag ? this.#tagged(event, event.tag, place) : this.#untagged(event, place);
    if (anchor) anchor.node = node;
    this.#report.checkExtent(node, node);
    return node;
  }

  #alias(alias: AliasEvent, { path, isSecret }: Place): Node {
    const anchor = this.#anchors.get(alias.name);
    if (anchor?.node) return anchor.node;
    const problem = anchor
      ? problems.circularAlias()
      : problems.unknownAlias(isSecret ? undefined : alias.name);
    this.#report.error(problem, alias, path);
    return mappingNode(new Map(), alias, isSecret);
  }

  #tagged(event: Content, tag: TagProperty, place: Place): Node {
    const { name } = tag;
    if (name === COLLECTION_TAGS[event.kind]) return this.#untagged(event, place);
    if (standardScalars.has(name)) return this.#standard(event, tag, place);

    const isSecret = place.isSecret || opensSecret(name);
    const argument = this.#untagged(event, { path: place.path, isSecret, tag: name });
    // A `!secret` is its value as if untagged. Any other tag gets a scalar as text.
    if (argument.kind === "scalar" && !opensSecret(name)) argument.value = argument.text;
    return taggedNode(name, argument, tag, isSecret);
  }

  #standard(event: Content, tag: TagProperty, place: Place): Node {
    const node = this.#untagged(event, place);
    let problem = problems.wrongArguments(tag.name, "does not fit this value. Remove the tag");
    try {
      const value = event.kind === "scalar" ? standardScalars.get(tag.name)?.(event) : undefined;
      if (value !== undefined && node.kind === "scalar")
        return scalarNode(value, node.text, tag, place.isSecret);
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
    return scalarNode(scalarValue(event), event.text, event, place.isSecret);
  }

  #list({ source, start }: OpenEvent, place: Place): Node {
    const { path: parent, isSecret, tag } = place;
    const items: Node[] = [];
    for (let event = this.next(); event; event = this.next()) {
      items.push(this.node(event, tag ? place : { path: { parent, key: items.length }, isSecret }));
    }
    return listNode(items, source.span(start, this.#end), isSecret);
  }

  #mapping({ source, start }: OpenEvent, { path: parent, isSecret, tag }: Place): Node {
    const entries: Entries = new Map();
    /** The keys that are written here, as opposed to merged. `undefined` stands for `<<`. */
    const written = new Map<string | undefined, Span>();
    const keyPlace = { path: parent, isSecret, isKey: true };
    for (let event = this.next(); event; event = this.next()) {
      const key = this.#key(event, keyPlace);
      const isMerge = key === "<<" && event.kind === "scalar" && event.isPlain && !event.tag;
      const path = isMerge || isSecret || key === undefined ? parent : { parent, key };
      const value = this.next() as NodeEvent;
      const node = this.node(value, { path, isSecret, tag: tag && opensSecret(tag) ? undefined : tag });
      if (key === undefined) continue;

      const first = written.get(isMerge ? undefined : key);
      if (first) {
        const { line } = source.position(first.start);
        this.#report.error(problems.duplicateKey(isSecret ? undefined : key, line), event, path);
        continue;
      }
      written.set(isMerge ? undefined : key, event);
      const { start, end, comment } = event;
      if (isMerge) this.#merges.apply(node, entries, event, parent);
      else entries.set(key, { node, source, start, end, comment, isAnchored: !!value.anchor });
    }
    return mappingNode(entries, source.span(start, this.#end), isSecret);
  }

  /** A key is its text as written, so `1.10` and `007` stay what they look like. */
  #key(event: NodeEvent, place: Place): string | undefined {
    if (event.kind === "scalar" && !event.tag && !event.anchor) {
      checkScalar(event, place, this.#report);
      return event.text;
    }
    const node = this.node(event, place);
    if (node.kind === "scalar" && node.isSecret === place.isSecret) return node.text;
    const hint = node.kind === "list" || node.kind === "mapping" ? "complexKey" : "taggedKey";
    this.#report.error(problems.nearMiss(hint), event.kind === "alias" ? event : node, place.path);
    return undefined;
  }
}
