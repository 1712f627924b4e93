import { type List, type Mapping, typeOf, type Value } from "../../resolve/values.ts";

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

/** Unites values into a shape. Mappings become one object type, with optional keys where they differ. */
export function shapeOf(roots: Value[]): Shape {
  const ids = new Map<List | Mapping, number>();
  const known = new Map<string, Shape>();
  const idOf = (collection: List | Mapping): number =>
    ids.get(collection) ?? ids.set(collection, ids.size).size - 1;

  function unite(values: Value[]): Shape {
    const leaves = new Set<string>();
    const collections = new Set<List | Mapping>();
    for (const value of values) {
      for (const part of typeOf(value)) {
        if (typeof part === "string") leaves.add(part);
        else collections.add(part);
      }
    }
    if (!collections.size) return { leaves: [...leaves], uses: 1 };

    const identity = `${Array.from(collections, idOf)} ${[...leaves]}`;
    const shape = known.get(identity) ?? build([...leaves], [...collections]);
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
    const found = new Map<string, Pick<Field, "comment" | "values">>();
    for (const { entries, comments } of mappings) {
      for (const [key, value] of entries) {
        const field = found.get(key) ?? { comment: undefined, values: [] };
        field.comment ??= comments?.get(key);
        field.values.push(value);
        found.set(key, field);
      }
    }
    const fields = new Map<string, Field>();
    for (const [key, { comment, values }] of found) {
      fields.set(key, { comment, values, shape: unite(values), optional: values.length < mappings.length });
    }
    return fields;
  }

  return unite(roots);
}
