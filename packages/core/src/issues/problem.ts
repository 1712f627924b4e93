export interface Problem {
  code: string;
  message: string;
  isNote?: true;
}

export function problem(code: string, message: string): Problem {
  return { code, message };
}

export function names(keys: string[]): string {
  return keys.slice(0, 20).join(", ") + (keys.length > 20 ? ", …" : "");
}
