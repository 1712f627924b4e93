import type * as Yaml from "yaml";
import * as problems from "../../../issues/catalogue.ts";
import type { Report } from "../../../issues/report.ts";
import { MAX_DEPTH } from "../../../source/limits.ts";
import type { SourceFile, Span } from "../../../source/source-file.ts";
import type { YamlEvent, YamlVersion } from "../events.ts";
import { reportYamlErrors } from "./errors.ts";
import { eventsOf } from "./events.ts";
import { withQuietYaml } from "./library.ts";

const MAX_DECLARED_TAGS = 64;

/** Reads the text with `yaml`, and throws for all of its syntax errors at once. */
export function readWithYaml(source: SourceFile, version: YamlVersion, report: Report): YamlEvent[] {
  const events = recoverWithYaml(source, version, report);
  report.throwIfFailed();
  return events;
}

/** Reports the syntax errors, and gives what `yaml` makes of the text in spite of them. */
export function recoverWithYaml(source: SourceFile, version: YamlVersion, report: Report): YamlEvent[] {
  return withQuietYaml((yaml) => read(yaml, source, version, report));
}

function read(yaml: typeof Yaml, source: SourceFile, version: YamlVersion, report: Report): YamlEvent[] {
  const { text } = source;
  const { tokens, tags } = tokenize(yaml, source, report);
  const composer = new yaml.Composer({
    version,
    uniqueKeys: false,
    intAsBigInt: true,
    resolveKnownTags: false,
    customTags: (schemaTags: Yaml.Tags): Yaml.Tags => [...schemaTags.filter(isCoreTag), ...passThrough(tags)],
  });
  const [document, second] = composer.compose(tokens, true, text.length);
  if (!document) throw new Error("yaml composed no document");

  const tagEnds = new Set(tags.map(({ end }) => end));
  // `yaml` recovers the right tree from `!ref[a]` and from `@host`.
  const isRecovered = ({ code, pos: [offset] }: Yaml.YAMLError): boolean =>
    (code === "MISSING_CHAR" && text[offset] === "[" && tagEnds.has(offset)) ||
    (code === "BAD_SCALAR_START" && text[offset] === "@");
  const errors = document.errors.filter((error) => !isRecovered(error));
  const events = eventsOf(yaml, document, source, tags);
  if (errors.length) reportYamlErrors(errors, events, source, report);
  const directives = tokens.filter((token) => token.type === "directive" && token.source.startsWith("%YAML"));
  // ERB ahead of `---` reads as a document of its own.
  const erb = second ? text.slice(0, second.range[0]).search(/^[ \t]*<%/m) : -1;
  if (erb >= 0) report.error(problems.nearMiss("erb"), source.span(erb));
  else if (second && !(errors.length && text.trimStart().startsWith("```")))
    report.error(problems.secondDocument(), source.span(second.range[0]));
  else if (directives[1])
    report.error(problems.nearMiss("repeatedDirective"), source.span(directives[1].offset));
  return events;
}

interface Tokens {
  tokens: Yaml.CST.Token[];
  /** Where each tag stands, in document order. `yaml` keeps only the position of the tagged value. */
  tags: Span[];
}

/** Feeds the parser by hand, to see the tags and to stop deep nesting before anything recurses into it. */
function tokenize({ Lexer, Parser }: typeof Yaml, source: SourceFile, report: Report): Tokens {
  const parser = new Parser();
  const tokens: Yaml.CST.Token[] = [];
  const tags: Span[] = [];
  let previous = "";
  for (const lexeme of new Lexer().lex(source.text)) {
    const { offset } = parser;
    if (lexeme[0] === "!" && previous !== "\x1f") tags.push(source.span(offset, offset + lexeme.length));
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > MAX_DEPTH + 2) report.fail(problems.limit("depth"), source.span(offset));
  }
  return { tokens: [...tokens, ...parser.end()], tags };
}

function isCoreTag(tag: Yaml.Tags[number]): boolean {
  return typeof tag === "object" && /:(map|seq|str|null|bool|int|float)$/.test(tag.tag);
}

// For a tag that it does not know, `yaml` builds a warning with a stack trace, which is slow.
function passThrough(tags: Span[]): Yaml.Tags {
  const resolve = <Value>(value: Value): Value => value;
  const names = new Set(tags.map(({ source, start, end }) => source.text.slice(start, end)));
  const local = [...names].filter((name) => /^![^!<]+$/.test(name));
  return local.slice(0, MAX_DECLARED_TAGS).flatMap(
    (tag): Yaml.Tags => [
      { tag, resolve },
      { tag, collection: "seq", resolve },
      { tag, collection: "map", resolve },
    ],
  );
}
