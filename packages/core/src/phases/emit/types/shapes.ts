import { typeOf } from "../../../model/types.ts";
import type { Mapping, TypePart, Value } from "../../../model/value.ts";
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
  optional: boolean;
  comment: string | undefined;
  values: Value[];
}

const PENDING: Shape = { leaves: [], uses: 0 };

/** Unites values into a shape. Mappings become one object type, with optional keys where they differ. */
export function shapeOf(roots: Value[]): Shape {
  const ids = new Map<TypePart, number>();
  const known = new Map<TypePart | string, Shape>();
  const idOf = (part: TypePart): number => ids.get(part) ?? ids.set(part, ids.size).size - 1;

  function unite(values: Value[]): Shape {
    const first = values[0];
    const parts = first && values.length === 1 ? typeOf(first) : [...new Set(values.flatMap(typeOf))];
    const identity = (parts.length === 1 && parts[0]) || `#${parts.map(idOf)}`;
    let shape = known.get(identity);
    if (!shape) {
      shape = build(parts);
      known.set(identity, shape);
    }
    if (shape.list || shape.fields) shape.uses++;
    return shape;
  }

  function build(parts: TypePart[]): Shape {
    const collections = parts.filter((part) => typeof part !== "string");
    const lists = collections.filter((collection) => collection.kind === "list");
    const mappings = collections.filter((collection) => collection.kind === "mapping");
    return {
      leaves: parts.filter(isLeaf),
      list: lists.length ? unite(lists.flatMap(({ items }) => items)) : undefined,
      fields: mappings.length ? fieldsOf(mappings) : undefined,
      uses: 0,
    };
  }

  function fieldsOf(mappings: Mapping[]): Map<string, Field> {
    const fields = new Map<string, Field>();
    for (const { entries, keys } of mappings) {
      entries.forEach((value, key) => {
        const field = fields.get(key);
        if (field) {
          field.values.push(value);
          field.comment ??= keys?.get(key)?.comment;
        } else {
          fields.set(key, {
            comment: keys?.get(key)?.comment,
            values: [value],
            shape: PENDING,
            optional: false,
          });
        }
      });
    }
    for (const field of fields.values()) {
      field.shape = unite(field.values);
      field.optional = field.values.length < mappings.length;
    }
    return fields;
  }

  return unite(roots);
}
