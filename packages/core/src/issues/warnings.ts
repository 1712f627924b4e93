// Doubts about what loads all the same. Each says how to silence it.
import { publicRemedy } from "../runtime/withhold.ts";
import type { Span } from "../source/source-file.ts";
import { fixable, names, type Problem, problem } from "./problem.ts";

export function skippedSection(wanted: string, used: string[], absent: string[]): Problem {
  const loss = absent.length ? ` These keys are then absent: ${names(absent)}.` : "";
  return problem(
    "missing-section",
    `There is no section "${wanted}", so only ${names(used)} applies.${loss} If that is meant, add an empty "${wanted}:".`,
  );
}

export function unusedBlock(name: string): Problem {
  return problem(
    "unused-block",
    `Nothing uses "${name}". Only "shared" is merged beneath each section, so rename it to that. If it is meant to stand apart, give it another name.`,
  );
}

export function readFlat(modes: string[]): Problem {
  return problem(
    "read-flat",
    `This looks like sections (${names(modes)}), but without "development" or "production" the whole file is the config. ` +
      'Add an empty "production:", or say that it is flat with ?root=false (or the option root: false).',
  );
}

export function mixedSecrecy({ source, start }: Span): Problem {
  return problem(
    "mixed-secrecy",
    `This key has a !secret at ${source.name}:${source.position(start).line}, but here a browser gets it. Make it a !secret here too.`,
  );
}

/** A scalar that already has a tag cannot take `!!str`, but an escape does as well. */
function orTag(variable: string, spelling: string | undefined): string {
  const silence = spelling ? `write it with ${spelling} in double quotes` : "tag it !!str";
  return `so this stays text. If that is meant, ${silence}. Otherwise use a tag: !env ${variable}.`;
}

export function erb(variable: string, isTagged: boolean): Problem {
  return problem("erb", `ERB is not evaluated, ${orTag(variable, isTagged ? "\\x3c for <" : undefined)}`);
}

export function shellVariable(variable: string, isTagged: boolean): Problem {
  return problem(
    "shell-variable",
    `A variable with $ is not expanded, ${orTag(variable, isTagged ? "\\x24 for $" : undefined)}`,
  );
}

export function lostDigits(text: string): Problem {
  const asNumber = /^[-+]?0\d/.test(text)
    ? "leave the leading zero out, or write 0o for octal"
    : "write it in its shortest form";
  return problem(
    "lost-digits",
    `This is read as a number, which does not keep it as it is written. For text, quote it. For a number, ${asNumber}.`,
  );
}

export function misspeltSection(name: string, meant: string): Problem {
  const message = `Nothing uses "${name}". Did you mean "${meant}"? If not, give it another name.`;
  return fixable(problem("unused-block", message), { meant });
}

export function unusableFallback(tag: string, reason: string): Problem {
  return problem(
    "wrong-arguments",
    `!${tag} has a fallback that ${reason}, so it fails when the variable is unset. Start it with a scheme and //.`,
  );
}

export function textCondition(): Problem {
  return problem(
    "text-condition",
    'This condition is text, which is always on, even "false". Read a switch with !env/bool, or ask whether a variable is set with !env?.',
  );
}

export function barredExport(name: string): Problem {
  return problem(
    "public-export",
    `${name} is public and its fallback is server-only, so it is not stored in process.env, from where it would reach pages. Use a private name, or !env.`,
  );
}

export function paddedValue(): Problem {
  return problem(
    "odd-space",
    "This value starts or ends with a non-breaking space. Remove it, or quote the value.",
  );
}

export function unsetAtBuild(name: string, fault = "is not set"): Problem {
  return problem(
    "unset-at-build",
    `${name} ${fault} at build time. Supply it at deploy time, with "nero inject" or publicEnvScript().`,
  );
}

export const HAND_OVER =
  "have the worker put the page's data block into globalThis.__NERO_ENV__ before it imports the config";

export function unsetInWorker(variable: string, fault = "is not set"): Problem {
  return problem(
    "unset-at-build",
    `${variable} ${fault} at build time, and no deployment's value reaches the worker that reads it, so that worker throws. ` +
      `Set it for the build, with inlineEnv left on, give it a fallback, or ${HAND_OVER}.`,
  );
}

export function clientRead(file: string, key: string, cause: string, prefixes?: string[]): Problem {
  return problem(
    "client-read",
    `This reads "${key}" of ${file}, which is server-only because it depends on ${cause}. In a browser that throws, and on ` +
      `a server it may render the value into the page. Read it in server code or under import.meta.env.SSR, or ${publicRemedy(prefixes)}`,
  );
}

export function leak(key: string, variable: string | undefined, place: string): Problem {
  return problem(
    "leak",
    `The value of ${key ? `"${key}"` : "this config"}${variable ? ` (from ${variable})` : ""} is in ${place}, where browsers get it. ` +
      `Hand a page $public rather than the config. If it is meant to be shown, add "${variable ?? key}" to the option scanIgnore.`,
  );
}

export function copiedConfig(place: string): Problem {
  return problem(
    "leak",
    `This file's text is in ${place}, where browsers get its comments, fallbacks and secrets. ` +
      "Delete that copy, and leave the file out of what a plugin copies. If all of it is public, set exposeSource: true.",
  );
}

export function blankVariable(name: string): Problem {
  return problem(
    "blank-variable",
    `${name} is required, but blank. Fill it in. If it may be blank, give it the fallback "".`,
  );
}

// What follows the $ may be a part of a password, so it is not named.
export function emptyExpansion(name: string): Problem {
  return problem(
    "empty-expansion",
    `${name} has a $ before a name that is not set, so that part becomes nothing. Write \\$ for a plain $, or \${NAME:-} if it may be unset.`,
  );
}

export function nodeReadsDifferently(name: string, isSeen: boolean): Problem {
  return problem(
    "env-file",
    isSeen
      ? `node --env-file gives ${name} another value: it expands no $, and reads quotes and backslashes in its own way. Write the value out, or if it has to hold such a character, check with --env-json.`
      : `node --env-file does not see ${name}. Write NAME=value, and save the file as UTF-8 without a byte-order mark.`,
  );
}
