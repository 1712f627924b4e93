import type { Key } from "../../../model/nodes.ts";
import { isHiddenFrom, type Target } from "../../../model/secrecy.ts";
import { typeOf } from "../../../model/types.ts";
import type { Mapping, Type, TypePart, Value } from "../../../model/value.ts";
import { isLeaf, type Leaf } from "./leaves.ts";

/** The type of one place in the config, over all the values that can stand there. */
export interface Shape {
  leaves: Leaf[];
  list?: Shape;
  fields?: Map<string, Field>;
  /** How many places have this very collection, through aliases and refs. */
  uses: number;
}

export interface Field {
  shape: Shape;
  /** In how many of the mappings the key is absent. */
  absences: number;
  /** Where it is written: the first place with a comment, else the first. */
  key: Key | undefined;
  values: Value[];
}

/** A union of more members gets a name if it is repeated. */
const LONG_UNION = 20;
const PENDING: Shape = { leaves: [], uses: 0 };

/**
 * Unites types into a shape. Mappings become one object type, with optional keys where they differ. For a
 * client, that is the shape of what a browser gets.
 */
export function shapeOf(type: Type, target: Target = "server"): Shape {
  const ids = new Map<TypePart, number>();
  const known = new Map<Type | TypePart | string, Shape>();
  const idOf = (part: TypePart): number => ids.get(part) ?? ids.set(part, ids.size).size - 1;

  function unite(parts: Type): Shape {
    const only = parts.length === 1 ? parts[0] : undefined;
    let shape = known.get(only ?? parts);
    if (!shape) {
      const identity = only ?? `#${parts.map(idOf)}`;
      shape = known.get(identity) ?? build(parts);
      known.set(identity, shape).set(only ?? parts, shape);
    }
    if (shape.list || shape.fields || shape.leaves.length > LONG_UNION) shape.uses++;
    return shape;
  }

  function build(parts: Type): Shape {
    const collections = parts.filter((part) => typeof part !== "string");
    const lists = collections.filter((collection) => collection.kind === "list");
    const mappings = collections.filter((collection) => collection.kind === "mapping");
    return {
      leaves: parts.filter(isLeaf),
      list: lists.length ? unite(typeOfAll(lists.flatMap(({ items }) => items))) : undefined,
      fields: mappings.length ? fieldsOf(mappings) : undefined,
      uses: 0,
    };
  }

  function fieldsOf(mappings: Mapping[]): Map<string, Field> {
    const fields = new Map<string, Field>();
    /** How many mappings have a key without showing it. */
    const unshown = new Map<Mapping["beneath"], number>();
    for (const { entries, keys, beneath } of mappings) {
      if (beneath) unshown.set(beneath, (unshown.get(beneath) ?? 0) + 1);
      entries.forEach((value, key) => {
        const field = fields.get(key) ?? {
          key: undefined,
          values: [],
          shape: PENDING,
          absences: mappings.length,
        };
        if (!field.values.length) fields.set(key, field);
        field.values.push(value);
        if (!field.key?.comment)
          field.key = (keys?.get(key)?.comment ? undefined : field.key) ?? keys?.get(key);
        if (!beneath?.has(key)) field.absences--;
      });
    }
    for (const [key, field] of fields) {
      for (const [beneath, count] of unshown) if (beneath?.has(key)) field.absences -= count;
      if (target === "client" && !keepPublic(field)) fields.delete(key);
      else field.shape = unite(typeOfAll(field.values));
    }
    return fields;
  }

  return unite(type);
}

/** Drops the server-only values of a field, and says whether any is left. */
export function keepPublic(field: Field): boolean {
  const kept = field.values.filter((value) => !isHiddenFrom("client", value));
  field.absences += field.values.length - kept.length;
  field.values = kept;
  return kept.length > 0;
}

export function typeOfAll(values: Value[]): Type {
  const first = values[0];
  return first && values.length === 1 ? typeOf(first) : [...new Set(values.flatMap(typeOf))];
}
