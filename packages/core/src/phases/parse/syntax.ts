import { Composer, type CST, type Document, Lexer, Parser, type Tags } from "yaml";
import * as problems from "../../issues/catalogue.ts";
import type { Report } from "../../issues/report.ts";
import { MAX_DEPTH } from "../../limits.ts";
import { reportYamlErrors } from "./near-misses.ts";

export type YamlVersion = "1.1" | "1.2";

export interface Syntax {
  document: Document.Parsed;
  /** Where each tag stands, in document order. `yaml` keeps only the position of the tagged value. */
  tagOffsets: number[];
  /** Plain scalars that start with `@`: errors, unless they are parts of a `!uri`. */
  reservedStarts: Set<number>;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: YAML forbids these, and its lexer uses some as markers
const CONTROL_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f]/;
const MAX_DECLARED_TAGS = 64;

/** Runs `yaml` over the text, and throws if its syntax is broken. */
export function readSyntax(report: Report, version: YamlVersion): Syntax {
  const { text } = report.source;
  const control = text.search(CONTROL_CHARACTER);
  if (control >= 0) report.fail(problems.nearMiss("control"), control);

  const { tokens, tags } = tokenize(report);
  const composer = new Composer({
    version,
    uniqueKeys: false,
    intAsBigInt: true,
    resolveKnownTags: false,
    customTags: (schemaTags: Tags): Tags => [...schemaTags.filter(isCoreTag), ...passThrough(tags.values())],
  });
  const [document, second] = composer.compose(tokens, true, text.length);
  if (!document) throw new Error("yaml composed no document");

  const reservedStarts = new Set<number>();
  const tagEnds = new Set(Array.from(tags, ([offset, tag]) => offset + tag.length));
  // `yaml` recovers the right tree from `!ref[a]` and from `@host`.
  const errors = document.errors.filter(({ code, message, pos: [offset] }) => {
    if (code === "BAD_SCALAR_START" && text[offset] === "@") reservedStarts.add(offset);
    const lacksSpace = message.startsWith("Tags and anchors") && tagEnds.has(offset) && text[offset] === "[";
    return !lacksSpace && !reservedStarts.has(offset);
  });
  if (errors.length) reportYamlErrors(errors, document, report);
  const directives = tokens.filter((token) => token.type === "directive" && token.source.startsWith("%YAML"));
  if (second) report.error(problems.secondDocument(), second.range[0]);
  else if (directives[1]) report.error(problems.nearMiss("repeatedDirective"), directives[1].offset);
  report.throwIfFailed();
  return { document, tagOffsets: [...tags.keys()], reservedStarts };
}

/** Feeds the parser by hand, to see the tags and to stop deep nesting before anything recurses into it. */
function tokenize(report: Report): { tokens: CST.Token[]; tags: Map<number, string> } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const tags = new Map<number, string>();
  let previous = "";
  for (const lexeme of new Lexer().lex(report.source.text)) {
    if (lexeme[0] === "!" && previous !== "\x1f") tags.set(parser.offset, lexeme);
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > MAX_DEPTH + 2)
      report.fail(problems.limit("depth"), parser.offset - lexeme.length);
  }
  return { tokens: [...tokens, ...parser.end()], tags };
}

function isCoreTag(tag: Tags[number]): boolean {
  return typeof tag === "object" && /:(map|seq|str|null|bool|int|float)$/.test(tag.tag);
}

// For a tag that it does not know, `yaml` builds a warning with a stack trace, which is slow.
function passThrough(names: Iterable<string>): Tags {
  const resolve = <Value>(value: Value): Value => value;
  const local = [...new Set(names)].filter((name) => /^![^!<]+$/.test(name));
  return local.slice(0, MAX_DECLARED_TAGS).flatMap(
    (tag): Tags => [
      { tag, resolve },
      { tag, collection: "seq", resolve },
      { tag, collection: "map", resolve },
    ],
  );
}
