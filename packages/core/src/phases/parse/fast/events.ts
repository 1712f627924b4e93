import type * as JsYaml from "js-yaml";
import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, getScalarValue, SCALAR_STYLE } from "js-yaml";
import type { SourceFile } from "../../../source/source-file.ts";
import type { TagProperty, YamlEvent } from "../events.ts";
import { decline } from "./decline.ts";
import { findIndicator } from "./indicator.ts";
import { plainValue, standardValue } from "./values.ts";

type Collection = JsYaml.SequenceEvent | JsYaml.MappingEvent;
type Content = JsYaml.ScalarEvent | Collection;

const CLOSE: YamlEvent = { kind: "close" };
/** A code point beyond Unicode, or an escaped line end before a blank line. */
const ODD_ESCAPE = /\\(?:U(?!000|0010)|\n[ \t]*\n)/;
const USUAL_TAG = /^!!?[\w/?.-]+$/;
const USUAL_ANCHOR = /^[^#:\s]+$/;
/** YAML allows 1,024 characters from the start of a key to its colon. */
const MAX_KEY_LENGTH = 1000;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const COLON = 0x3a;

/** Turns the events of js-yaml into ours, with the spans that `yaml` gives. */
export function convertEvents(input: JsYaml.Event[], source: SourceFile): YamlEvent[] {
  return input.length ? new Converter(input, source).document() : [];
}

class Converter {
  readonly #input: JsYaml.Event[];
  readonly #source: SourceFile;
  readonly #text: string;
  readonly #output: YamlEvent[] = [];
  #index = 0;
  /** How far the text is accounted for. js-yaml does not say where an empty value or a block's header stands. */
  #offset = 0;

  constructor(input: JsYaml.Event[], source: SourceFile) {
    this.#input = input;
    this.#source = source;
    this.#text = source.text;
  }

  document(): YamlEvent[] {
    const { directives } = this.#next() as JsYaml.DocumentEvent;
    if (directives.length) decline("directives");
    const root = this.#next();
    if (root?.type !== EVENT_ID.MAPPING && root?.type !== EVENT_ID.SEQUENCE) decline("a lone scalar");
    this.#collection(root);
    if (this.#index + 1 < this.#input.length) decline("a second document");
    return this.#output;
  }

  /** The event that starts the next member, or `undefined` at the end of a collection. */
  #next(): JsYaml.Event | undefined {
    const event = this.#input[this.#index++];
    return event?.type === EVENT_ID.POP ? undefined : event;
  }

  #node(event: JsYaml.Event, isItem: boolean): void {
    if (event.type === EVENT_ID.SCALAR) this.#scalar(event, isItem);
    else if (event.type === EVENT_ID.ALIAS) this.#alias(event);
    else this.#collection(event as Collection);
  }

  #collection(event: Collection): void {
    const { start } = event;
    const isList = event.type === EVENT_ID.SEQUENCE;
    this.#output.push({
      kind: isList ? "list" : "mapping",
      source: this.#source,
      start,
      end: start,
      tag: this.#tag(event),
      anchor: this.#anchor(event),
      comment: undefined,
    });
    const isBlockMapping = !isList && event.style === COLLECTION_STYLE.BLOCK;
    const indent = isBlockMapping ? start - this.#text.lastIndexOf("\n", start) - 1 : 0;
    this.#offset = start;
    for (let member = this.#next(); member; member = this.#next()) {
      if (isList) this.#node(member, true);
      else {
        const key = this.#key(member);
        // js-yaml lets a key follow a bracket or a quote on its line.
        if (isBlockMapping && key > start && this.#text.charCodeAt(key - indent - 1) !== LINE_FEED)
          decline("a key out of line");
        this.#node(this.#next() as JsYaml.Event, false);
      }
    }
    this.#output.push(CLOSE);
  }

  /** Gives where the key starts. */
  #key(event: JsYaml.Event): number {
    if (event.type !== EVENT_ID.SCALAR || event.tagStart >= 0 || event.anchorStart >= 0)
      decline("a key that is more than text");
    const { valueStart } = event;
    if (valueStart < 0 || event.style >= SCALAR_STYLE.LITERAL_BLOCK) decline("an unusual key");
    this.#scalar(event, false);
    const colon = this.#afterSpaces(this.#offset);
    if (this.#text.charCodeAt(colon) !== COLON || colon - valueStart > MAX_KEY_LENGTH)
      decline("an unusual key");
    this.#offset = colon + 1;
    return event.style === SCALAR_STYLE.PLAIN ? valueStart : valueStart - 1;
  }

  #alias(event: JsYaml.AliasEvent): void {
    const name = this.#anchor(event) as string;
    const { anchorStart, anchorEnd: end } = event;
    this.#output.push({
      kind: "alias",
      name,
      source: this.#source,
      start: anchorStart - 1,
      end,
      comment: undefined,
    });
    this.#offset = end;
  }

  #scalar(event: JsYaml.ScalarEvent, isItem: boolean): void {
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    let start = event.valueStart;
    let end = event.valueEnd;
    if (start < 0) start = end = this.#emptyPosition(event, isItem);
    else if (event.style >= SCALAR_STYLE.LITERAL_BLOCK) {
      start = findIndicator(
        this.#text,
        event.style === SCALAR_STYLE.LITERAL_BLOCK ? "|" : ">",
        this.#afterProperties(event),
      );
      end = this.#blockEnd(event, start);
    } else if (!isPlain) {
      start--;
      end++;
    }
    const text = getScalarValue(this.#text, event);
    if (!event.fast && ODD_ESCAPE.test(this.#text.slice(start, end))) decline("an unusual escape");
    const tag = this.#tag(event);
    this.#output.push({
      kind: "scalar",
      text,
      value: tag?.name.startsWith("!") ? standardValue(text, tag.name) : isPlain ? plainValue(text) : text,
      isPlain,
      source: this.#source,
      start,
      end,
      tag,
      anchor: this.#anchor(event),
      comment: undefined,
    });
    this.#offset = end;
  }

  #tag({ tagStart: start, tagEnd: end }: Content): TagProperty | undefined {
    if (start < 0) return undefined;
    const written = this.#text.slice(start, end);
    if (!USUAL_TAG.test(written) || this.#isBracket(end)) decline("an unusual tag");
    return { source: this.#source, start, end, name: written.slice(1) };
  }

  #anchor({ anchorStart, anchorEnd }: Content | JsYaml.AliasEvent): string | undefined {
    if (anchorStart < 0) return undefined;
    const name = this.#text.slice(anchorStart, anchorEnd);
    if (!USUAL_ANCHOR.test(name) || this.#isBracket(anchorEnd)) decline("an unusual anchor");
    return name;
  }

  /** An empty value stands after its colon or dash, and the spaces that follow. */
  #emptyPosition(event: JsYaml.ScalarEvent, isItem: boolean): number {
    if (event.tagStart >= 0 || event.anchorStart >= 0) decline("a value that is only a tag or an anchor");
    let position = isItem ? findIndicator(this.#text, "-", this.#offset) + 1 : this.#offset;
    while (this.#text[position] === " " || this.#text[position] === "\t") position++;
    return position;
  }

  /** A block ends with its last line of text, unless it keeps the blank lines that follow. */
  #blockEnd({ valueStart, valueEnd, indent, chomping }: JsYaml.ScalarEvent, header: number): number {
    const text = this.#text;
    let last = valueEnd;
    while (last > valueStart && (text[last - 1] === " " || text[last - 1] === "\n")) last--;
    const end = text.indexOf("\n", last) + 1 || text.length;
    const hasIndentDigit = /\d/.test(text.slice(header + 1, header + 3));
    if (last === valueStart || hasIndentDigit || text.slice(end, valueEnd).includes(" ".repeat(indent + 1)))
      decline("a block whose blank lines or indent are open to doubt");
    if (chomping !== CHOMPING_MODE.KEEP) return end;
    return text.endsWith(" ") ? decline("kept lines in a file that ends in a space") : valueEnd;
  }

  #isBracket(offset: number): boolean {
    return this.#text[offset] === "[" || this.#text[offset] === "{";
  }

  #afterProperties({ tagEnd, anchorEnd }: JsYaml.ScalarEvent): number {
    return Math.max(this.#offset, tagEnd, anchorEnd);
  }

  #afterSpaces(from: number): number {
    let position = from;
    while (this.#text.charCodeAt(position) === SPACE) position++;
    return position;
  }
}
