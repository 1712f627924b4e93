// The lines between two nodes, and the rules by which `yaml` joins their comments and shares them out.

export interface Line {
  /** What stands before the comment: spaces, punctuation, tags and anchors. */
  lead: string;
  comment: string | undefined;
  isBlank: boolean;
}

/** The last line is the one on which the next node starts. */
export function linesOf(gap: string): Line[] {
  return gap.split("\n").map((line, index, { length }): Line => {
    const hash = line.indexOf("#");
    if (hash >= 0) return { lead: line.slice(0, hash), comment: line.slice(hash + 1) || " ", isBlank: false };
    const rest = line.trim();
    return { lead: line, comment: undefined, isBlank: index < length - 1 && (!rest || rest === "-") };
  });
}

/** One text for the comments of some lines. Blank lines between and after them are kept. */
export function commentOf(lines: Line[]): string | undefined {
  let text: string | undefined;
  let breaks = "";
  for (const { comment, isBlank } of lines) {
    if (comment) {
      text = text ? text + breaks + comment : comment;
      breaks = "\n";
    } else if (!isBlank) breaks += "\n";
    else if (text) text += "\n";
  }
  return text;
}

export function joined(first: string | undefined, second: string | undefined): string | undefined {
  return first && second ? `${first}\n${second}` : (first ?? second);
}

/** How many lines go with the value before them: its own, and the comments that are indented beneath it. */
export function linesAfterValue(lines: Line[], indent: number): number {
  let count = 1;
  for (let index = 1; index < lines.length; index++) {
    const { lead, comment } = lines[index] as Line;
    if (comment && lead.length > indent) count = index + 1;
    else if (comment) break;
  }
  return count;
}

/** The same for a key without a value. It takes every indented comment, and one line more. */
export function linesAfterEmptyValue(lines: Line[], indent: number): number {
  let last = 0;
  for (const [index, { lead, comment }] of lines.entries()) if (comment && lead.length > indent) last = index;
  return lines[last + 1]?.comment ? last + 2 : last + 1;
}
