// Takes an example `.env` file apart into its variables and the lines between them.
import { credentialsIn, type EnvLine, envSource, isSensitiveName, parseEnv } from "@nero/project";

export interface Example {
  name: string;
  /** Its line is commented out. */
  isOptional: boolean;
  /** What suggests its tag. */
  value: string;
  /** The value is whole, and no secret. */
  mayCopy: boolean;
  comment: string;
}

/** A variable, or a comment or blank line. */
export type Piece = Example | string;

/** In prose, only what looks like a variable's name starts an assignment. */
const COMMENTED =
  /^\s*#+\s*(?:export\s+)?(?:[A-Z][A-Z\d_]*[A-Z\d]=|[A-Z][A-Z\d_]{3,}\s+=|[A-Za-z][A-Za-z\d]*_\w+=)/;
const uncommented = (text: string): string => text.replace(/^\s*#+ ?/, "");

/** `skipped` are the numbers of lines that are neither comments nor assignments. */
export function readExample(content: string, file: string): { pieces: Piece[]; skipped: number[] } {
  const texts = content.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const found: ([EnvLine, isOptional: boolean] | string)[] = [];
  const skipped: number[] = [];
  const active = new Map(parseEnv(texts.join("\n"), file).map((line) => [line.line - 1, line]));
  for (let at = 0; at < texts.length; at++) {
    const text = texts[at] ?? "";
    const line = active.get(at) ?? commentedAt(texts, at, file);
    if (line) found.push([line, !active.has(at)]);
    else if (/^\s*(?:#|$)/.test(text) && !/-----BEGIN /.test(text))
      found.push(withoutCredentials(text.trim()));
    else if (!text.includes("#")) skipped.push(at + 1);
    at = endOfKey(texts, at + (line ? line.lastLine - line.line : 0));
  }
  return { pieces: piecesOf(found), skipped };
}

function commentedAt(texts: string[], at: number, file: string): EnvLine | undefined {
  if (!COMMENTED.test(texts[at] ?? "")) return undefined;
  // A quoted value may go on in the comments below, up to the next assignment.
  const end = texts.findIndex(
    (text, index) => index > at && (!/^\s*#/.test(text) || /^\s*#+\s*[A-Z\d]+_\w+=/.test(text)),
  );
  return parseEnv(
    texts
      .slice(at, end < 0 ? undefined : end)
      .map(uncommented)
      .join("\n"),
    file,
  )[0];
}

/** The lines of a PEM key without quotes are a part of no value, and may even look like assignments. */
function endOfKey(texts: string[], at: number): number {
  if (!/-----BEGIN (?!.*-----END )/.test(texts[at] ?? "")) return at;
  const end = texts.findIndex(
    (text, index) => index > at && !/^[\s#]*(?:[A-Za-z\d+/]+=*|\.\.\.)\s*$/.test(text),
  );
  return end < 0 ? texts.length : end - Number(!texts[end]?.includes("-----END "));
}

/** Each name once: by its last line that is in force, else by its first that is commented out. Others stay as comments. */
function piecesOf(found: ([EnvLine, isOptional: boolean] | string)[]): Piece[] {
  const assignments = found.filter((piece) => typeof piece !== "string");
  const lines = (optional: boolean): EnvLine[] =>
    assignments.flatMap(([line, isOptional]) => (isOptional === optional ? line : []));
  const source = envSource([...lines(true).reverse(), ...lines(false)], {});
  const isWhole = (name: string): boolean => !source.doubts.some(({ variable }) => variable === name);
  const mayCopy = (name: string, seen: string[] = []): boolean =>
    seen.includes(name) ||
    (!isSecret(name, source.values[name] ?? "") &&
      isWhole(name) &&
      (source.uses.get(name) ?? []).every((used) => mayCopy(used, [...seen, name])));

  return found.flatMap((piece): Piece[] => {
    if (typeof piece === "string") return [piece];
    const [line, isOptional] = piece;
    const { name, written } = line;
    const hides = isSecret(name, line.value);
    // What follows a `#` at once may be the rest of a password.
    const isCut = line.comment.startsWith("#") && (hides || /^#\S/.test(line.comment));
    const comment =
      isCut && (hides || written.includes("://")) ? "" : withoutCredentials(line.comment.trim());
    if (source.lines.get(name) !== line)
      return hides || isCut ? [] : [`# ${name}=${written.replaceAll("\n", " ")} ${comment}`.trim()];
    const isMangled =
      (isCut && !!written && written === line.value) || /^["'`]?-----BEGIN (?!.*-----END )/s.test(line.value);
    return [
      { name, isOptional, value: source.values[name] ?? "", mayCopy: mayCopy(name) && !isMangled, comment },
    ];
  });
}

function isSecret(name: string, value: string): boolean {
  return (
    isSensitiveName(name) || credentialsIn(value.trim()).length > 0 || /:\/\/[^\s/@]*:[^\s@]+@/.test(value)
  );
}

/** A comment may show a URL with its password, or assign to a sensitive name in passing. */
function withoutCredentials(comment: string): string {
  return comment
    .replace(/(?<=:\/\/[^\s/:@]*:)[^\s@]+(?=@)/g, "…")
    .replace(/([\w-]+)=("[^"]*"|'[^']*'|[^\s;&]+)/g, (pair, name) =>
      isSensitiveName(name) ? `${name}=…` : pair,
    )
    .replace(/([\w-]+): +(?=[^\s\d]*\d)(?!\w+:\/\/)\S{6,}$/, (pair, name) =>
      isSensitiveName(name) ? `${name}: …` : pair,
    );
}
