// js-yaml passes over comments. They stand in the gaps between its nodes, and go to the keys that `yaml`
// would give them to.
import type { AliasEvent, OpenEvent, ScalarEvent, YamlEvent } from "../events.ts";
import {
  commentOf,
  joined,
  type Line,
  linesAfterEmptyValue,
  linesAfterValue,
  linesOf,
} from "./comment-lines.ts";
import { decline } from "./decline.ts";
import { findIndicator } from "./indicator.ts";

type NodeEvent = ScalarEvent | OpenEvent | AliasEvent;
type Comment = string | undefined;

const NO_LINES: Line[] = [];
const NONE = Number.POSITIVE_INFINITY;

/** Sets the `comment` of each key. */
export function placeComments(events: YamlEvent[], text: string): void {
  new CommentPlacer(events, text).document();
}

const isCollection = ({ kind }: NodeEvent): boolean => kind === "list" || kind === "mapping";
const isEmpty = ({ kind, start, end }: NodeEvent): boolean => kind === "scalar" && start === end;

class CommentPlacer {
  readonly #events: YamlEvent[];
  readonly #text: string;
  #index = 0;
  /** Where the gap before the next node starts. */
  #offset = 0;
  /** The first `#` that has not been passed. */
  #hash = -1;
  /** The last value in a block collection that was no block collection itself, with its key and their indent. */
  #value: NodeEvent | undefined;
  #key: NodeEvent | undefined;
  #indent = 0;
  /** The comment inside that value. */
  #inside: Comment;
  /** The least indent, other than 0, of the collections that have ended since. */
  #closedIndent = NONE;

  constructor(events: YamlEvent[], text: string) {
    this.#events = events;
    this.#text = text;
  }

  document(): void {
    const root = this.#next();
    if (!root) return;
    const lines = this.#gap(root.start);
    if (lines.length && (root.tag || root.anchor)) decline("comments around the properties of the root");
    const marker = lines.findIndex(({ lead }) => lead.startsWith("---"));
    // A blank line or a `---` sets the heading of the file apart from its first key.
    const isHeading = marker < 0 && !!lines.at(-2)?.comment;
    const heading = isHeading ? commentOf(lines)?.replace(/\n{3,}/g, "\n\n") : undefined;
    const above = marker < 0 ? heading : commentOf(lines.slice(marker));
    if (this.#isFlow(root)) this.#flow(root, above);
    else this.#block(root, root.kind === "list" ? heading : above);
    this.#between(this.#gap(this.#text.length), false);
  }

  #next(): NodeEvent | undefined {
    const event = this.#events[this.#index++];
    return event?.kind === "close" ? undefined : event;
  }

  /** Moves on to `end`, and gives the lines on the way if they hold a comment. */
  #gap(end: number): Line[] {
    const start = this.#offset;
    this.#offset = end;
    if (this.#hash < start) {
      const found = this.#text.indexOf("#", start);
      this.#hash = found < 0 ? this.#text.length : found;
    }
    return this.#hash < end ? linesOf(this.#text.slice(start, end)) : NO_LINES;
  }

  #isFlow({ kind, start }: NodeEvent): boolean {
    return this.#text[start] === (kind === "list" ? "[" : "{");
  }

  #isBlockScalar({ start, end }: NodeEvent): boolean {
    return end > start && (this.#text[start] === "|" || this.#text[start] === ">");
  }

  #block(open: NodeEvent, above: Comment): void {
    const indent = open.start - this.#text.lastIndexOf("\n", open.start) - 1;
    for (let member = this.#next(), isFirst = true; member; member = this.#next(), isFirst = false) {
      if (open.kind === "list") {
        const lines = this.#gapBefore(member);
        const comment = isFirst ? joined(above, commentOf(lines)) : this.#between(lines, false);
        this.#blockMember(undefined, member, comment, indent);
      } else {
        const isSibling = !!this.#key && indent === this.#indent && this.#closedIndent === NONE;
        member.comment = isFirst ? above : this.#between(this.#gap(member.start), isSibling);
        this.#offset = member.end;
        const value = this.#next() as NodeEvent;
        this.#blockMember(member, value, commentOf(this.#gapBefore(value)), indent);
      }
    }
    if (indent) this.#closedIndent = indent;
  }

  #gapBefore(value: NodeEvent): Line[] {
    const lines = this.#gap(value.start);
    if (!lines.length || value.kind !== "scalar" || lines.at(-1)?.lead.trimStart().startsWith("-"))
      return lines;
    // After a line of comment, `yaml` forgets how far the scalar must be indented.
    const isOdd = lines.slice(1).some(({ comment }) => comment);
    return isOdd ? decline("comments between a scalar and its key or dash") : lines;
  }

  #blockMember(key: NodeEvent | undefined, value: NodeEvent, above: Comment, indent: number): void {
    if (isCollection(value) && !this.#isFlow(value)) {
      this.#block(value, value.kind === "mapping" ? above : undefined);
      return;
    }
    this.#inside = this.#inline(value, above);
    this.#value = value;
    this.#key = key;
    this.#indent = indent;
    this.#closedIndent = NONE;
  }

  /** Passes a value that is no block collection, and gives the comment inside it. */
  #inline(value: NodeEvent, above: Comment): Comment {
    if (isCollection(value)) return this.#flow(value, above);
    const { start, end } = value;
    this.#offset = end;
    if (!this.#isBlockScalar(value)) return undefined;
    return /#(.+)/s.exec(this.#text.slice(start, this.#text.indexOf("\n", start)))?.[1];
  }

  /** Shares out the gap after a value in a block collection, and gives what is left for the next member. */
  #between(lines: Line[], isSiblingKey: boolean): Comment {
    const value = this.#value;
    if (!lines.length || !value) {
      if (this.#key) this.#key.comment ??= this.#inside;
      return undefined;
    }
    // From its dash on, the lines are the next item's in any case.
    const dash = lines.findIndex(({ lead }) => lead.trimStart().startsWith("-"));
    const shared = dash < 0 ? lines : lines.slice(0, dash);
    let split = shared.length;
    if (this.#isBlockScalar(value)) split = 0;
    else if (!isEmpty(value)) split = linesAfterValue(shared, this.#indent);
    else if (isSiblingKey) split = linesAfterEmptyValue(shared, this.#indent);
    if (this.#key) this.#key.comment ??= joined(this.#inside, commentOf(lines.slice(0, split)));

    // One comment that lines up with a collection that has ended keeps them all in there.
    const isKept = shared
      .slice(split)
      .some(({ lead, comment }) => comment && lead.length >= this.#closedIndent);
    return commentOf(lines.slice(isKept ? shared.length : split));
  }

  /** Gives the comment that stands before the closing bracket and belongs to no member. */
  #flow(open: NodeEvent, above: Comment): Comment {
    // In `[a: 1]`, the mapping has no brackets of its own.
    const hasBrackets = this.#isFlow(open);
    let key: NodeEvent | undefined;
    let value: NodeEvent | undefined;
    let inside: Comment;
    this.#offset = open.start + Number(hasBrackets);
    for (;;) {
      const member = this.#next();
      const closer = open.kind === "list" ? "]" : "}";
      const end =
        member?.start ?? (hasBrackets ? findIndicator(this.#text, closer, this.#offset) : this.#offset);
      const lines = this.#gap(end);
      const [trailing, leading] = lines.length ? this.#inFlow(lines, value, member, open) : [];
      if (key) key.comment ??= joined(inside, trailing);
      if (!member) {
        this.#offset += Number(hasBrackets);
        return leading;
      }
      if (open.kind === "list") {
        value = member;
        this.#inline(member, leading);
      } else {
        member.comment = key ? leading : (leading ?? above);
        key = member;
        this.#offset = key.end;
        value = this.#next() as NodeEvent;
        inside = this.#inline(value, commentOf(this.#gapBefore(value)));
      }
    }
  }

  /** Splits the comments of a gap in a flow collection into that of the value before, and the rest. */
  #inFlow(
    lines: Line[],
    before: NodeEvent | undefined,
    after: NodeEvent | undefined,
    open: NodeEvent,
  ): [Comment, Comment] {
    const all = commentOf(lines);
    if (!before) return [undefined, all];
    const [{ lead, comment }, ...rest] = lines as [Line, ...Line[]];
    const isPair = before.kind === "mapping" && !this.#isFlow(before);
    const hasComma = lead.includes(",");
    // To `yaml`, a `#` at the margin touches the value above it.
    const isOdd = (line: Line): boolean =>
      line.lead.includes(",") || (!hasComma && !line.lead && !!line.comment);
    if (isPair || isEmpty(before) || comment === " " || rest.some(isOdd))
      decline("a comment in an unusual place in brackets");
    if (!hasComma) return [comment, open.kind === "list" ? undefined : commentOf(rest)];
    return after && comment ? [comment, all?.slice(comment.length + 1) || undefined] : [undefined, all];
  }
}
