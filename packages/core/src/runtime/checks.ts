// What the rules on a variable ask of its value. Manifests hold these names and arguments, so neither may change.
import { refuse } from "./coercers.ts";
import { joinUri } from "./uri.ts";

type Test = (value: never, ...args: never[]) => boolean;

/** Makes the check of one variable. Each rule is what the value must do, a test, and the arguments of that. */
export function must(...rules: [demand: string, test: Test, ...args: unknown[]][]): (value: unknown) => void {
  return (value: unknown): void => {
    for (const [demand, test, ...args] of rules)
      if (!test(value as never, ...(args as never[]))) refuse(`must ${demand}`);
  };
}

export function isBetween(value: number, min: number | null, max: number | null): boolean {
  return value >= (min ?? value) && value <= (max ?? value);
}

export function hasLength(value: unknown, min: number | null, max: number | null): boolean {
  return isBetween((Array.isArray(value) ? value : [...String(value)]).length, min, max);
}

export function matches(value: unknown, pattern: string, flags: string): boolean {
  return new RegExp(`^(?:${pattern})$`, flags).test(String(value));
}

export function isAmong(value: unknown, texts: string[]): boolean {
  return texts.includes(String(value));
}

export function isUrl(value: unknown): boolean {
  try {
    return !!joinUri(String(value).trim());
  } catch {
    return false;
  }
}

export function hasProtocol(value: unknown, schemes: string[]): boolean {
  return schemes.includes(new URL(String(value).trim()).protocol.slice(0, -1));
}

export function isHost(value: unknown): boolean {
  const text = String(value);
  if (text.includes(":")) return /^[\da-f:.]+$/i.test(text) && isUrl(`http://[${text}]`);
  if (/(^|\.)\d+\.?$/.test(text)) return /^((25[0-5]|(2[0-4]|1\d|[1-9]?)\d)\.){4}$/.test(`${text}.`);
  const labels = text.replace(/\.$/, "").split(".");
  // Container names have underscores.
  return text.length < 255 && labels.every((label) => /^(?!-)[\p{L}\p{M}\p{N}_-]{1,63}(?<!-)$/u.test(label));
}

export function isEmail(value: unknown): boolean {
  const [user = "", host = "", ...rest] = String(value).split("@");
  const isUser = user.split(".").every((word) => /^[^\s"(),:;<>[\\\]]+$/.test(word));
  return isUser && !rest.length && !/:|\.$/.test(host) && isHost(host);
}
