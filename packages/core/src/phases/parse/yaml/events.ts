import type * as Yaml from "yaml";
import type { SourceFile, Span } from "../../../source/source-file.ts";
import type { YamlEvent } from "../events.ts";

const STANDARD_PREFIX = "tag:yaml.org,2002:";
/** In YAML 1.1, a leading zero makes an octal number or none. `yaml` would read `089` as 89. */
const NOT_OCTAL = /^[-+]?0[0-7_]*[89][\d_]*$/;

/** Walks a document of `yaml`. `tags` says where its tags stand, in order. */
export function eventsOf(
  { isAlias, isCollection, isScalar, isSeq }: typeof Yaml,
  { contents, schema }: Yaml.Document.Parsed,
  source: SourceFile,
  tags: Span[],
): YamlEvent[] {
  const events: YamlEvent[] = [];
  let tagsSeen = 0;

  function visit(node: Yaml.ParsedNode, comment?: string): void {
    const [start, end] = node.range;
    if (isAlias(node))
      return void events.push({ kind: "alias", name: node.source, source, start, end, comment });

    const { anchor } = node;
    const tag = node.tag
      ? { ...(tags[tagsSeen++] ?? source.span(start)), name: tagName(node.tag) }
      : undefined;
    if (isScalar(node)) {
      const isPlain = node.type === "PLAIN";
      const value = isPlain && !tag?.name.startsWith("!") ? untaggedValue(node) : node.value;
      events.push({
        kind: "scalar",
        text: node.source,
        value,
        isPlain,
        source,
        start,
        end,
        tag,
        anchor,
        comment,
      });
      return;
    }
    events.push({ kind: isSeq(node) ? "list" : "mapping", source, start, end: start, tag, anchor, comment });
    if (isSeq(node)) for (const item of node.items) visit(item);
    else visitPairs(node);
    events.push({ kind: "close" });
  }

  function visitPairs({ items, commentBefore }: Yaml.YAMLMap.Parsed): void {
    for (const [index, { key, value }] of items.entries()) {
      const above = key.commentBefore ?? (index === 0 ? commentBefore : undefined);
      const isInline = !isCollection(value) || value.flow;
      visit(key, above ?? (isInline ? value?.comment : undefined) ?? undefined);
      if (value) visit(value);
      else
        events.push({ kind: "scalar", text: "", value: null, isPlain: true, ...source.span(key.range[0]) });
    }
  }

  function untaggedValue(node: Yaml.Scalar.Parsed): unknown {
    const text = node.source;
    if (schema.name === "yaml-1.1" && NOT_OCTAL.test(text)) return text;
    if (!node.tag) return node.value;
    const tag = schema.tags.find((tag) => tag.default === true && tag.test?.test(text));
    const value = tag ? (tag as Yaml.ScalarTag).resolve(text, () => {}, { intAsBigInt: true }) : text;
    return isScalar(value) ? value.value : value;
  }

  const isEmpty = isScalar(contents) && contents.type === "PLAIN" && !contents.source && !contents.tag;
  if (contents && !isEmpty) visit(contents);
  return events;
}

function tagName(tag: string): string {
  return tag.startsWith(STANDARD_PREFIX) ? `!${tag.slice(STANDARD_PREFIX.length)}` : tag.replace(/^!/, "");
}
