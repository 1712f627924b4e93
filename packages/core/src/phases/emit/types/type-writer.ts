import { cached, groupBy } from "../../../basics/collections.ts";
import type { Target } from "../../../model/secrecy.ts";
import { typeOfAll } from "../../../model/types.ts";
import type { Mapping, Type, TypePart, Value } from "../../../model/value.ts";
import type { Span } from "../../../source/source-file.ts";
import { propertyName } from "../literal.ts";
import { docComment } from "./doc-comment.ts";
import { type Field, fieldsOf } from "./fields.ts";
import { type Generic, isLeaf, type Leaf, leafText } from "./leaves.ts";

/** A name in a declaration, and where the YAML has it. */
export interface Mark {
  offset: number;
  length: number;
  at: Span;
}

interface Alias {
  name: string;
  type: Type;
  target: Target;
}

/** A longer union gets a name if it is repeated. */
const LONG_UNION = 20;
const BLOCK_PIECES = 500;

/** Writes the text of a declaration. A type that comes a second time gets a name, so aliases cannot blow it up. */
export class TypeWriter {
  readonly marks: Mark[] = [];
  /** The named types that have been used. Writing one may add more. */
  readonly aliases: Alias[] = [];
  readonly generics: Set<Generic> = new Set();
  readonly #start: Span;
  /** Pieces are soon joined into blocks. Thousands of them, in a list or added to a string, burden the collector. */
  readonly #pieces: string[] = [];
  readonly #blocks: string[] = [];
  #length = 0;
  readonly #seen = {
    server: new Map<unknown, Alias | undefined>(),
    client: new Map<unknown, Alias | undefined>(),
  };
  readonly #identities = new Map<Type, string>();
  readonly #ids = new Map<TypePart, number>();

  /** `start` stands for names that no key of the file has. */
  constructor(start: Span) {
    this.#start = start;
  }

  get text(): string {
    return [...this.#blocks, ...this.#pieces].join("");
  }

  write(text: string): void {
    if (text) this.#pieces.push(text);
    if (this.#pieces.length === BLOCK_PIECES) this.#blocks.push(this.#pieces.splice(0).join(""));
    this.#length += text.length;
  }

  name(name: string, at: Span = this.#start): void {
    this.marks.push({ offset: this.#length, length: name.length, at });
    this.write(name);
  }

  type(type: Type, target: Target, indent: string): void {
    const identity = this.#identityOf(type);
    const seen = this.#seen[target];
    if (identity === undefined || !seen.has(identity)) {
      if (identity !== undefined) seen.set(identity, undefined);
      this.union(type, target, indent);
      return;
    }
    let alias = seen.get(identity);
    if (!alias) {
      alias = { name: `Shared${this.aliases.length + 1}`, type, target };
      seen.set(identity, alias);
      this.aliases.push(alias);
    }
    this.write(alias.name);
  }

  /** Lists become one list type, and mappings one object type with optional keys where they differ. */
  union(type: Type, target: Target, indent: string): void {
    const first = type[0];
    if (!first || type.includes("unknown")) this.write("unknown");
    else if (type.length > 1) this.#members(type, target, indent);
    else if (isLeaf(first)) this.#leaf(first, indent);
    else if (first.kind === "list") this.#list(first.items, target, indent);
    else this.object(fieldsOf([first], target), target, indent);
  }

  /** `known` may give the text of a field's type. */
  object(
    fields: Field[],
    target: Target,
    indent: string,
    known?: (field: Field) => string | undefined,
  ): void {
    if (!fields.length) {
      this.write("Readonly<Record<never, never>>");
      return;
    }
    const inner = `${indent}  `;
    const lead = `${inner}readonly `;
    this.write("{\n");
    for (const field of fields) {
      this.write(docComment(field, inner));
      this.write(lead);
      this.name(propertyName(field.name), field.key);
      this.write(field.absences ? "?: " : ": ");
      const text = known?.(field);
      if (text) this.write(text);
      else this.type(typeOfAll(field.values), target, inner);
      this.write(";\n");
    }
    this.write(`${indent}}`);
  }

  #members(type: Type, target: Target, indent: string): void {
    const leaves = new Map(
      type
        .filter(isLeaf)
        .map((leaf) => [
          typeof leaf === "object" && leaf.kind === "result" && leaf.or ? leaf : leafText(leaf),
          leaf,
        ]),
    );
    const collections = type.filter((part) => typeof part === "object");
    const lists = collections.filter((part) => part.kind === "list");
    const mappings = collections.filter((part): part is Mapping => part.kind === "mapping");
    const writers = [...leaves.values()]
      .filter((leaf) => leaf !== "null")
      .map((leaf) => () => this.#leaf(leaf, indent));
    if (lists.length)
      writers.push(() =>
        this.#list(
          lists.flatMap(({ items }) => items),
          target,
          indent,
        ),
      );
    // Each section has its own copy of a shared `!case`'s branches, with the same keys.
    const groups = groupBy(
      mappings,
      (mapping) => mapping.isVariant && (mapping.keys?.values().next().value ?? mapping),
    );
    for (const group of groups.values())
      writers.push(() => this.object(fieldsOf(group, target), target, indent));
    if (leaves.has("null")) writers.push(() => this.#leaf("null", indent));
    for (const [index, write] of writers.entries()) {
      if (index) this.write(" | ");
      write();
    }
  }

  #list(items: Value[], target: Target, indent: string): void {
    const type = typeOfAll(items);
    const isObject = type.every(
      (part) => typeof part === "object" && part.kind === "mapping" && !part.isVariant,
    );
    const isWord =
      type.includes("unknown") || (type.length === 1 && typeof type[0] === "string" && type[0] !== "strings");
    this.write(isObject || isWord ? "readonly " : "readonly (");
    this.type(type, target, indent);
    this.write(isObject || isWord ? "[]" : ")[]");
  }

  #leaf(leaf: Leaf, indent: string): void {
    const result = typeof leaf === "object" && leaf.kind === "result" ? leaf : undefined;
    if (result) this.generics.add("Tags");
    if (result?.members.length) this.generics.add("Member");
    if (!result?.or) {
      this.write(leafText(leaf));
      return;
    }
    this.generics.add("Or");
    this.write(`Or<${leafText(leaf)}, `);
    // An empty list fits every type of list.
    if (result.or.every((part) => typeof part === "object" && part.kind === "list" && !part.items.length))
      this.write("readonly never[]");
    else this.type(result.or, "server", indent);
    this.write(">");
  }

  /** What tells a type from others, if it is worth a name. */
  #identityOf(type: Type): unknown {
    if (type.length === 1) return isLeaf(type[0] as TypePart) ? undefined : type[0];
    if (type.length <= LONG_UNION && type.every(isLeaf)) return undefined;
    const idOf = (part: TypePart): number => cached(this.#ids, part, () => this.#ids.size);
    return cached(this.#identities, type, () => type.map(idOf).join());
  }
}
