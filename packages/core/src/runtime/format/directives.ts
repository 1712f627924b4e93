import { refuse } from "../coercers.ts";

/** Where a directive finds an argument: a position from 0, or a name. */
export type Slot = number | string;

export interface Directive {
  flags: string;
  conversion: string;
  value: Slot;
  /** A number as written, or the argument that `*` takes it from. */
  width?: number | { slot: Slot };
  precision?: number | { slot: Slot };
}

// The parts of a directive. Ruby lets a name or a position stand among the flags.
const PART = /(\d+)\$|([-+ #0])|(\.)?(?:\*(?:(\d+)\$)?|(\d+))|\.|<([^>]*)>|\{([^}]*)\}|[\s\S]/y;

/** Splits a format into text and directives. Its messages never quote the format, which may be private. */
export function parseFormat(format: string): (string | Directive)[] {
  const parts: (string | Directive)[] = [];
  const styles = new Set<string>();
  let next = 0;
  let index = 0;

  function slot(position?: string, name?: string): Slot {
    styles.add(name !== undefined ? "named" : position ? "numbered" : "plain");
    if (styles.size > 1) refuse("mixes plain, numbered and named directives: use one kind");
    return name ?? (position ? Number(position) - 1 : next++);
  }

  function directive(): string | Directive {
    const start = index;
    const malformed = (): never =>
      refuse(`has a malformed directive at character ${start}: write %% for a plain %`);
    const found: Partial<Directive> & { flags: string } = { flags: "" };
    for (;;) {
      PART.lastIndex = index;
      const [text, position, flag, dot, starPosition, digits, name, inline] =
        PART.exec(format) ?? malformed();
      index += text.length;
      if (position || name !== undefined || inline !== undefined) {
        if (found.value !== undefined) malformed();
        found.value = slot(position, name ?? inline);
        if (inline !== undefined) return { ...found, value: found.value, conversion: "s" };
      } else if (flag) {
        if (found.width !== undefined || found.precision !== undefined) malformed();
        if (!found.flags.includes(flag)) found.flags += flag;
      } else if (/^[.*\d]/.test(text)) {
        const field = dot || text === "." ? "precision" : "width";
        if (found[field] !== undefined || found.precision !== undefined) malformed();
        found[field] = text.includes("*") ? { slot: slot(starPosition) } : Number(digits ?? 0);
      } else if (text === "%" && index === start + 1) {
        return "%";
      } else if ("aAp".includes(text)) {
        refuse(`does not support %${text}: use %s, %f or %e`);
      } else {
        if (!"sdiufeEgGxXobBc".includes(text)) malformed();
        return { ...found, value: found.value ?? slot(), conversion: text };
      }
    }
  }

  while (index < format.length) {
    const percent = format.indexOf("%", index);
    const end = percent < 0 ? format.length : percent;
    if (end > index) parts.push(format.slice(index, end));
    index = end + 1;
    if (percent >= 0) parts.push(directive());
  }
  return parts;
}
