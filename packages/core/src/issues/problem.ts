import type { NeroIssue } from "../runtime/error.ts";

export type Problem = Pick<NeroIssue, "code" | "message" | "isNote" | "fix">;

export function problem(code: string, message: string): Problem {
  return { code, message };
}

/** The same problem, with the spelling that its message suggests. */
export function fixable(base: Problem, fix: Partial<Problem["fix"]> = {}): Problem {
  return fix.meant ? { ...base, fix: { ...fix, meant: fix.meant } } : base;
}

export function names(keys: string[]): string {
  return keys.slice(0, 20).join(", ") + (keys.length > 20 ? ", …" : "");
}
