import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import type { KeyPath } from "../../key-path.ts";
import { exceededLimit, MAX_VALUES } from "../../limits.ts";
import { checkScalar } from "./near-misses.ts";
import {
  type Entry,
  entriesOf,
  listNode,
  mappingNode,
  type Node,
  scalarNode,
  taggedNode,
  unwrap,
} from "./nodes.ts";
import { scalarValue, standardScalars, tagName, untaggedValue } from "./scalars.ts";
import type { Syntax } from "./syntax.ts";

type Content = Exclude<ParsedNode, Alias.Parsed>;

interface Place {
  path: KeyPath;
  secret: boolean;
  /** The tag that this node is an argument of. */
  tag?: string;
  isKey?: boolean;
}

/** Turns the document of `yaml` into our tree, in one pass in document order. */
export function buildTree(syntax: Syntax, report: Report): Node {
  const { contents } = syntax.document;
  if (!contents || (isScalar(contents) && contents.type === "PLAIN" && !contents.source && !contents.tag)) {
    return mappingNode(new Map(), 0, false);
  }
  const root = new TreeBuilder(syntax, report).node(contents, { path: undefined, secret: false });
  for (const offset of syntax.reservedStarts) report.error(problems.nearMiss("reserved"), offset);
  return root;
}

class TreeBuilder {
  readonly #syntax: Syntax;
  readonly #report: Report;
  /** An anchor has no node while its value is being built. */
  readonly #anchors = new Map<string, { node?: Node }>();
  #tagsSeen = 0;
  #mergedEntries = 0;

  constructor(syntax: Syntax, report: Report) {
    this.#syntax = syntax;
    this.#report = report;
  }

  node(yaml: ParsedNode, place: Place): Node {
    if (isAlias(yaml)) return this.#alias(yaml, place);
    const anchor = yaml.anchor ? this.#anchors.set(yaml.anchor, {}).get(yaml.anchor) : undefined;
    const node = yaml.tag ? this.#tagged(yaml, tagName(yaml.tag), place) : this.#untagged(yaml, place);
    if (anchor) anchor.node = node;
    const limit = exceededLimit(node);
    return limit ? this.#report.fail(problems.limit(limit), node.offset) : node;
  }

  #alias({ source, range: [offset] }: Alias.Parsed, { path, secret }: Place): Node {
    const anchor = this.#anchors.get(source);
    if (anchor?.node) return anchor.node;
    const problem = anchor ? problems.circularAlias() : problems.unknownAlias(secret ? undefined : source);
    this.#report.error(problem, offset, path);
    return mappingNode(new Map(), offset, secret);
  }

  #tagged(yaml: Content, name: string, place: Place): Node {
    const offset = this.#syntax.tagOffsets[this.#tagsSeen++] ?? yaml.range[0];
    if (name === (isMap(yaml) ? "!map" : isSeq(yaml) && "!seq")) return this.#untagged(yaml, place);
    if (standardScalars.has(name)) return this.#standard(yaml, name, offset, place);

    const secret = place.secret || name === "secret";
    const argument = this.#untagged(yaml, { path: place.path, secret, tag: name });
    if (isScalar(yaml) && argument.kind === "scalar") {
      argument.value = name === "secret" ? untaggedValue(yaml, this.#syntax.document.schema) : yaml.source;
    }
    return taggedNode(name, argument, offset, secret);
  }

  #standard(yaml: Content, name: string, offset: number, place: Place): Node {
    const node = this.#untagged(yaml, place);
    try {
      const value = isScalar(yaml) ? standardScalars.get(name)?.(yaml) : undefined;
      if (value !== undefined) return scalarNode(value, (yaml as Scalar.Parsed).source, offset, place.secret);
      this.#report.error(
        problems.wrongArguments(name, "does not fit this value. Remove the tag"),
        offset,
        place.path,
      );
    } catch (error) {
      this.#report.error(problems.invalidValue(name, error), offset, place.path);
    }
    return node;
  }

  #untagged(yaml: Content, place: Place): Node {
    const { path, secret, tag } = place;
    const offset = yaml.range[0];
    if (isMap(yaml)) return this.#mapping(yaml, place);
    if (isSeq(yaml)) {
      const items = yaml.items.map((item, key) => {
        if (tag === "uri") this.#syntax.reservedStarts.delete(item.range[0]);
        return this.node(item, tag ? place : { path: { parent: path, key }, secret });
      });
      return listNode(items, offset, secret);
    }
    checkScalar(yaml, place.isKey ? "key" : tag ? "argument" : "value", this.#report, path);
    return scalarNode(scalarValue(yaml.value, yaml.source), yaml.source, offset, secret);
  }

  #mapping(yaml: YAMLMap.Parsed, { path: parent, secret, tag }: Place): Node {
    const entries = new Map<string, Entry>();
    const written = new Map<string | undefined, number>();
    const keyPlace = { path: parent, secret, isKey: true };
    for (const pair of yaml.items) {
      const offset = pair.key.range[0];
      const key = this.#key(pair.key, keyPlace);
      const isMerge = key === "<<" && isScalar(pair.key) && pair.key.type === "PLAIN" && !pair.key.tag;
      const path = isMerge || secret || key === undefined ? parent : { parent, key };
      const place = { path, secret, tag: tag === "secret" ? undefined : tag };
      const node = pair.value ? this.node(pair.value, place) : scalarNode(null, "", offset, secret);
      if (key === undefined) continue;

      const first = written.get(isMerge ? undefined : key);
      if (first !== undefined) {
        const { line } = this.#report.source.position(first);
        this.#report.error(problems.duplicateKey(secret ? undefined : key, line), offset, path);
        continue;
      }
      written.set(isMerge ? undefined : key, offset);
      if (isMerge) this.#merge(node, entries, offset, parent);
      else entries.set(key, { node, offset, comment: commentOn(pair, yaml), anchored: !!pair.value?.anchor });
    }
    return mappingNode(entries, yaml.range[0], secret);
  }

  /** A key is its text as written, so `1.10` and `007` stay what they look like. */
  #key(yaml: ParsedNode, place: Place): string | undefined {
    if (isScalar(yaml) && !yaml.tag && !yaml.anchor) {
      checkScalar(yaml, "key", this.#report, place.path);
      return yaml.source;
    }
    const node = this.node(yaml, place);
    if (node.kind === "scalar" && node.secret === place.secret) return node.text;
    const hint = node.kind === "list" || node.kind === "mapping" ? "complexKey" : "taggedKey";
    this.#report.error(problems.nearMiss(hint), isAlias(yaml) ? yaml.range[0] : node.offset, place.path);
    return undefined;
  }

  #merge(value: Node, into: Map<string, Entry>, offset: number, path: KeyPath): void {
    const merged = unwrap(value);
    for (const item of merged.kind === "list" ? merged.items : [merged]) {
      const mapping = unwrap(item);
      if (mapping.kind !== "mapping") {
        this.#report.error(problems.badMerge(), offset, path);
        continue;
      }
      this.#mergedEntries += mapping.entries.size;
      if (this.#mergedEntries > MAX_VALUES) this.#report.fail(problems.limit("values"), offset);
      for (const [key, entry] of entriesOf(merged.secret ? { ...mapping, secret: true } : mapping)) {
        if (!into.has(key)) into.set(key, entry);
      }
    }
  }
}

/** The comment above a key, else the one at the end of its line. */
function commentOn(pair: YAMLMap.Parsed["items"][number], mapping: YAMLMap.Parsed): string | undefined {
  const above = pair.key.commentBefore ?? (pair === mapping.items[0] ? mapping.commentBefore : undefined);
  const isInline = !(isMap(pair.value) || isSeq(pair.value)) || pair.value.flow;
  return above ?? (isInline ? pair.value?.comment : undefined) ?? undefined;
}
