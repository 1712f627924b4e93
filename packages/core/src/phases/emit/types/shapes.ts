import { type List, type Mapping, type TypePart, typeOf, type Value } from "../../resolve/values.ts";

/** The type of one place in the config, over all the values that can stand there. */
export interface Shape {
  /** TypeScript source of the members that are not lists or mappings. */
  leaves: string[];
  list?: Shape;
  fields?: Map<string, Field>;
  /** How many places have this very shape, through aliases and refs. */
  uses: number;
}

export interface Field {
  shape: Shape;
  optional: boolean;
  comment: string | undefined;
  values: Value[];
}

const PENDING: Shape = { leaves: [], uses: 0 };

function isLeaf(part: TypePart): part is string {
  return typeof part === "string";
}

/** Unites values into a shape. Mappings become one object type, with optional keys where they differ. */
export function shapeOf(roots: Value[]): Shape {
  const ids = new Map<List | Mapping, number>();
  const known = new Map<Value | string, Shape>();
  const idOf = (collection: List | Mapping): number =>
    ids.get(collection) ?? ids.set(collection, ids.size).size - 1;

  function unite(values: Value[]): Shape {
    const [first] = values;
    const parts = first && values.length === 1 ? typeOf(first) : [...new Set(values.flatMap(typeOf))];
    if (parts.every(isLeaf)) return { leaves: parts, uses: 1 };

    const [only] = parts;
    const leaves = parts.filter(isLeaf);
    const collections = parts.filter((part) => typeof part !== "string");
    const identity = only && parts.length === 1 ? only : `${collections.map(idOf)} ${leaves}`;
    const shape = known.get(identity) ?? build(leaves, collections);
    known.set(identity, shape);
    shape.uses++;
    return shape;
  }

  function build(leaves: string[], collections: (List | Mapping)[]): Shape {
    const lists = collections.filter((collection) => collection.kind === "list");
    const mappings = collections.filter((collection) => collection.kind === "mapping");
    return {
      leaves,
      list: lists.length ? unite(lists.flatMap(({ items }) => items)) : undefined,
      fields: mappings.length ? fieldsOf(mappings) : undefined,
      uses: 0,
    };
  }

  function fieldsOf(mappings: Mapping[]): Map<string, Field> {
    const fields = new Map<string, Field>();
    for (const { entries, comments } of mappings) {
      entries.forEach((value, key) => {
        const field = fields.get(key);
        const comment = field?.comment ?? comments?.get(key);
        if (field) Object.assign(field, { comment }).values.push(value);
        else fields.set(key, { comment, values: [value], shape: PENDING, optional: false });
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
