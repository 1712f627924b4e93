import { cached } from "../basics/collections.ts";
import { listIndex } from "../runtime/dig.ts";
import type { List, Mapping, SimpleType, Type, TypePart, Value } from "./value.ts";

export function typeOf(value: Value): Type {
  if (value.type) return value.type;
  if (value.kind === "list" || value.kind === "mapping") return [value];
  return [value.kind === "literal" ? simpleTypeOf(value.value) : "unknown"];
}

export function typeOfAll(values: Value[]): Type {
  if (values.length === 1) return typeOf(values[0] as Value);
  const parts = new Set<TypePart>();
  for (const value of values) for (const part of typeOf(value)) parts.add(part);
  return [...parts];
}

export function simpleTypeOf(data: unknown): SimpleType {
  if (data === null) return "null";
  if (data instanceof Date) return "Date";
  const type = typeof data;
  return type === "object" || type === "function" || type === "undefined" ? "unknown" : type;
}

export function isNullable(value: Value): boolean {
  return typeOf(value).includes("null");
}

export function union(...types: Type[]): Type {
  return [...new Set(types.flat())];
}

/** The type of what a key finds in a container. A key that is not constant may find any member. */
export function memberType(container: Type, key: Value): Type {
  const name = key.kind === "literal" ? String(key.value) : undefined;
  const types = container.map((part) => membersOfPart(part, name));
  const parts = (types.length === 1 && types[0]) || union(...types);
  return parts.length ? parts : ["unknown"];
}

/** Many refs may choose from one large mapping. */
const anyMember = new WeakMap<List | Mapping, Type>();

function membersOfPart(part: TypePart, key: string | undefined): Type {
  if (part === "strings") return ["string"];
  if (part === "query") return ["string", "null"];
  if (part === "unknown") return [part];
  if (typeof part === "string" || part.kind === "exact") return [];
  if (part.kind === "result")
    return [key === undefined || part.or ? "unknown" : { ...part, members: [...part.members, key] }];
  if (key === undefined)
    return cached(anyMember, part, () =>
      typeOfAll(part.kind === "list" ? part.items : [...part.entries.values()]),
    );
  const member =
    part.kind === "list"
      ? part.items[part.isOpen ? 0 : listIndex(key, part.items.length)]
      : part.entries.get(key);
  return member ? typeOf(member) : [];
}
