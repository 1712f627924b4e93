import { cached } from "../../../basics/collections.ts";
import type { Key } from "../../../model/nodes.ts";
import { isHiddenFrom, type Target } from "../../../model/secrecy.ts";
import type { Mapping, Value } from "../../../model/value.ts";

/** One key, over all the mappings that can stand in one place of the config. */
export interface Field {
  name: string;
  values: Value[];
  /** In how many of the mappings it is absent. */
  absences: number;
  /** Where it is first written. */
  key: Key | undefined;
  comment: string | undefined;
}

/** The keys of the mappings. For a client, those that a browser gets. */
export function fieldsOf(mappings: Mapping[], target: Target): Field[] {
  const fields = mappings.length === 1 ? ownFields(mappings[0] as Mapping) : unitedFields(mappings);
  if (target === "server") return fields;
  return fields.flatMap((field) => {
    const values = field.values.filter((value) => !isHiddenFrom(target, value));
    return values.length
      ? { ...field, values, absences: field.absences + field.values.length - values.length }
      : [];
  });
}

function ownFields({ entries, keys }: Mapping): Field[] {
  const fields: Field[] = [];
  entries.forEach((value, name) => {
    const key = keys?.get(name);
    fields.push({ name, values: [value], absences: 0, key, comment: key?.comment });
  });
  return fields;
}

function unitedFields(mappings: Mapping[]): Field[] {
  const fields = new Map<string, Field>();
  /** How many mappings have these keys without showing them. */
  const unshown = new Map<NonNullable<Mapping["beneath"]>, number>();
  for (const mapping of mappings) {
    const { beneath } = mapping;
    if (beneath) unshown.set(beneath, (unshown.get(beneath) ?? 0) + 1);
    for (const own of ownFields(mapping)) {
      const field = cached(fields, own.name, () => ({ ...own, values: [], absences: mappings.length }));
      field.values.push(...own.values);
      field.comment ??= own.comment;
      if (!beneath?.has(own.name)) field.absences--;
    }
  }
  for (const [beneath, count] of unshown) {
    for (const name of beneath.keys()) {
      const field = fields.get(name);
      if (field) field.absences -= count;
    }
  }
  return [...fields.values()];
}
