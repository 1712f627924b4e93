// What keeps a config from loading.
import { nearest } from "./nearest.ts";
import { fixable, names, type Problem, problem } from "./problem.ts";

const LIMITS = {
  file: "The file exceeds the size limit of 8 MiB. Split it into several files.",
  files:
    "With what it includes, the config exceeds the size limit of 8 MiB. Import some of the files on their own.",
  depth: "Nesting exceeds the limit of 200 levels. Flatten the structure.",
  values:
    "With aliases and refs expanded, this exceeds the limit of 5 million values. Look for ones that multiply each other.",
  repeats:
    "The sections exceed the limit of 1 million repeated values, as each repeats the refs and merged keys that they share. Split the file, or use fewer sections.",
  text: "The computed strings of this file exceed the limit of 256 MiB in all. Look for formats that repeat each other.",
};

const SYNTAX = {
  tab: "A tab is used as indentation. Indent with spaces.",
  oddSpace: "A non-breaking space stands where YAML needs a plain one. Retype the space.",
  curlyQuotes: "Curly quotes are not quotes in YAML. Use straight ones: \" or '.",
  percent: 'A format that starts with % must be quoted, as in "%s".',
  reserved: "Text that starts with this character must be quoted.",
  twoTags: "A value takes one tag. Nest the second in a list: !outer [!inner value].",
  secretAndTag:
    "A value takes one tag. Put !secret on an argument, as in !uri [!secret text], or on the mapping above.",
  taggedAlias:
    "An alias takes no tag or anchor. Put it in a list, as in !tag [*name], or tag the anchored value.",
  taggedKey: "A tag stands on a key. Put it after the colon: key: !tag value.",
  complexKey: "A key must be text, a number or a boolean, not a list or mapping.",
  dollar: "A variable is named without $ or braces. Write !env NAME.",
  erb: "ERB (<% … %>) is not evaluated. Use tags such as !env, and sections for conditions.",
  fence: "A Markdown fence is not YAML. Remove the lines with ``` around the text.",
  repeatedDirective: "The %YAML directive is repeated. Keep one.",
  control: "The file holds a control character. Remove it, or write it as an escape in double quotes.",
};

export type SyntaxHint = keyof typeof SYNTAX;

const suggest = (meant: string | undefined): string => (meant ? ` Did you mean ${meant}?` : "");

export function unreadable(reason: string): Problem {
  return problem("unreadable", `The file cannot be read (${reason}). Check its path and permissions.`);
}

export function outsideServerFs(): Problem {
  return problem("unreadable", "The dev server may not serve this file. Allow it in server.fs.");
}

export function rootNotImported(): Problem {
  return problem(
    "unreadable",
    "This ?root= is not served, because no browser module imports it. Write it out in an import.",
  );
}

export function encoding(expected: string): Problem {
  return problem("encoding", `The file is not valid ${expected}. Save it as UTF-8.`);
}

export function limit(which: keyof typeof LIMITS): Problem {
  return problem("limit", LIMITS[which]);
}

export function syntax(detail: string): Problem {
  return problem("syntax", `${detail}. Check the indentation, brackets and quotes here.`);
}

export function nearMiss(hint: SyntaxHint): Problem {
  return problem("syntax", SYNTAX[hint]);
}

export function secondDocument(): Problem {
  return problem("second-document", "A second document starts here. Use one file for each, or sections.");
}

export function duplicateKey(key: string | undefined, firstLine: number): Problem {
  const remedy = key === "<<" ? "Merge several mappings with <<: [*a, *b]." : "Remove or rename one.";
  const named = key === undefined ? "" : ` "${key}"`;
  return problem("duplicate-key", `Duplicate key${named}, first used on line ${firstLine}. ${remedy}`);
}

export function unknownAlias(name: string | undefined): Problem {
  const alias = name === undefined ? "This alias" : `The alias *${name}`;
  return problem(
    "bad-alias",
    `${alias} has no anchor above it. Add the anchor, or quote text that starts with *.`,
  );
}

export function circularAlias(): Problem {
  return problem("bad-alias", "This alias is circular: it stands inside its own anchor. Move it outside.");
}

export function badMerge(): Problem {
  return problem("bad-merge", "<< merges only mappings. Give it an alias of one, or a list of such aliases.");
}

export function noSection(wanted: string, available: string[]): Problem {
  const choice = available.length
    ? `Add it, or choose one of: ${names(available)}.`
    : "The file has no keys.";
  return problem("missing-section", `There is no section "${wanted}". ${choice}`);
}

export function sharedIsNoMapping(): Problem {
  return problem(
    "ambiguous-section",
    '"shared" must be a mapping, because it is merged beneath each section. Give this value a key inside it.',
  );
}

export function includedBesideSections(key: string, file: string): Problem {
  return problem(
    "ambiguous-section",
    `"${key}" is merged in beside the sections of ${file}. Move that !include under "shared:", or add ?root=false to it to merge sections.`,
  );
}

export const INCLUDE_USAGE =
  "takes a constant path, as in !include ./db.nero.yml, which may end in ?root=NAME";

export function unreadableInclude(file: string | undefined, reason: string): Problem {
  return problem("unreadable", `!include fails${file ? ` for ${file}` : ""}. ${reason}`);
}

export function circularInclude(files: string[]): Problem {
  return problem(
    "circular-include",
    `Circular include: ${files.join(" → ")}. Move what they share into a file of its own.`,
  );
}

export function unmergeableSection(name: string): Problem {
  return problem("missing-section", `"${name}" is not a mapping, so it cannot be merged. Pick it alone.`);
}

export function ambiguousTopLevel(key: string): Problem {
  return problem(
    "ambiguous-section",
    `"${key}" stands beside the sections but is not one. Move it under "shared:", ` +
      "or take the whole file with ?root=false (or the option root: false).",
  );
}

export function unknownTag(name: string | undefined, meant: string | undefined): Problem {
  const tag = name === undefined ? "Unknown tag." : `Unknown tag !${name}.`;
  const casing = meant && meant === name?.toLowerCase() ? " Tags are lower case." : "";
  const remedy =
    suggest(meant && `\`!${meant}\``) || ' Define it in the "tags" option, or quote text that starts with !.';
  return fixable(problem("unknown-tag", tag + casing + remedy), { meant: meant && `!${meant}` });
}

export function wrongArguments(tag: string, usage: string): Problem {
  return problem("wrong-arguments", `!${tag} ${usage}.`);
}

/** `key` is left out where it may be a piece of a value, which a comma has cut off. */
export function unknownRule(tag: string, key: string | undefined, known: string[]): Problem {
  if (key === undefined)
    return wrongArguments(tag, "has a key without a value. Put text that has a comma in quotes");
  const meant = key === "default" ? "fallback" : nearest(key, known);
  const remedy = suggest(meant && `"${meant}"`) || ` It takes ${known.join(", ")}.`;
  return fixable(problem("wrong-arguments", `!${tag} has no key "${key}".${remedy}`), { meant });
}

export function impossibleCase(tag: string, key: string | undefined, members: string[]): Problem {
  const meant = key && nearest(key, members);
  const remedy = suggest(meant && `"${meant}"`) || ` That is one of ${names(members)}.`;
  const named = key === undefined ? "a key" : `the key "${key}"`;
  const message = `!${tag} has ${named}, which its subject can never be.${remedy}`;
  return fixable(problem("wrong-arguments", message), { meant });
}

export function invalidValue(tag: string, error: unknown): Problem {
  return problem(
    error instanceof RangeError ? "limit" : "invalid-value",
    `!${tag} ${(error as Error).message}.`,
  );
}

/** Whether a key can stand in a path as it is. Any other needs quotes, or the list form. */
export function isPlainKey(key: string): boolean {
  return /^[\p{L}\d_][\p{L}\d_?/-]*$/u.test(key);
}

/** `step` is the first key of the path that is not there. */
export function missingRef(
  path: string[],
  step: number,
  meant: string | undefined,
  isFlat: boolean,
): Problem {
  const parts = path.flatMap((key) => key.split(/[.,/]\s*|\s+/));
  const remedy =
    suggest(meant && `"${meant}"`) ||
    (isFlat &&
      ' Add "development:" and "production:", even empty. Only then does a path start inside "shared".') ||
    (parts.length > path.length
      ? ` A path is a list: !ref [${parts.join(", ")}].`
      : " A path starts at the top of the chosen section.");
  const written = path[step];
  const skips = path.slice(0, step).filter((key) => key === written).length;
  const message = `!ref finds nothing at [${path.join(", ")}].${remedy}`;
  return fixable(problem("missing-ref", message), {
    written,
    skips,
    meant: meant && isPlainKey(meant) ? meant : undefined,
  });
}

export function circularRef(cycle: string[]): Problem {
  const chain = cycle.length > 8 ? [...cycle.slice(0, 4), "…", ...cycle.slice(-3)] : cycle;
  return problem("circular-ref", `Circular ref: ${chain.join(" → ")}. Give one of them a value of its own.`);
}

export function rootNotFound(tag: string, marker: string): Problem {
  return problem(
    "root-not-found",
    `!${tag} finds no ${marker} in any folder above this file. Add one, or use !path.`,
  );
}

export function unemittable(tag: string, what: string): Problem {
  return problem(
    "unemittable",
    `!${tag} returned ${what}, which cannot be emitted. Return plain data, a Date, URL, RegExp, Map, Set or bigint.`,
  );
}

export function inlineTag(tag: string): Problem {
  return problem(
    "inline-tag",
    `!${tag} has to run when the module loads, but inline tags cannot be imported. Move them into a module ` +
      '(export default { … }) and pass its path: nero({ tags: "./nero.tags.ts" }).',
  );
}

export function serverFile(): Problem {
  return problem(
    "server-only",
    "A *.server.nero.yml file cannot be imported by client code. Import it on the server, " +
      "and move what the browser needs into another file.",
  );
}

export function secretWithoutTarget(): Problem {
  return problem(
    "needs-target",
    'This build may be meant for a browser, so a !secret is refused. Say which: nero({ target: "server" }) or "client".',
  );
}
