// Doubts that came after `strict` was released. They appear wherever warnings do, and fail nothing.

import type { Span } from "../source/source-file.ts";
import { fixable, names, type Problem } from "./problem.ts";
import { HAND_OVER, mixedSecrecy } from "./warnings.ts";

function note(code: string, message: string): Problem {
  return { code, message, isNote: true };
}

export function onlyShared(): Problem {
  return note(
    "read-flat",
    'Without "development" or "production" the whole file is the config, so its keys are under "shared". ' +
      'Add an empty "production:" and "development:", or say that it is flat with ?root=false (or the option root: false).',
  );
}

export function unmergedLayer(name: string): Problem {
  return note(
    "unused-block",
    `"${name}" includes something other than a mapping, which cannot be merged and is left out. Give the !include a key inside "${name}".`,
  );
}

export function mixedSecrecyInList(secret: Span): Problem {
  return { ...mixedSecrecy(secret), isNote: true };
}

export function keptInWorker(variables: string[]): Problem {
  return note(
    "worker-variable",
    `A worker reads ${names(variables)}, and keeps the values of build time: "nero inject" and publicEnvScript() reach only the page. ` +
      `For a deployment's values, ${HAND_OVER}.`,
  );
}

export function bakedIntoLibrary(variables: string[]): Problem {
  return note(
    "library-value",
    `This library carries your own values of ${names(variables)}, as defaults for all its users. ` +
      "Ship the YAML file and mark it external, so that each app's build compiles it, or set inlineEnv: false.",
  );
}

/** What it takes for the root's `nero.config` to serve a whole workspace. */
interface Mend {
  config: string;
  lacksLine: boolean;
  /** The packages' own `nero.config` files, which win over the root's. */
  extra: string[];
}

export function readDifferently(
  folder: string,
  options: string[],
  variables: string[],
  { config, lacksLine, extra }: Mend,
): Problem {
  const differences = [
    options.length && `other options (${names(options)})`,
    variables.length && `other .env values (${names(variables)})`,
  ];
  const steps = [
    lacksLine && `Put "workspace: true" into the root's ${config}.`,
    extra.length &&
      `Move the options of ${extra.join(" and ")} into the root's ${config}, and delete what is left.`,
    variables.length && "Keep the variables in the root's .env files.",
  ];
  return note(
    "workspace",
    `In ${folder}, this file is read with ${differences.filter(Boolean).join(" and ")}. ` +
      `${steps.filter(Boolean).join(" ")} Then builds, the loader and the nero command agree.`,
  );
}

export function unreadEnv(folder: string, variables: string[], envDir: string): Problem {
  return note(
    "workspace",
    `The .env files of ${folder} set ${names(variables)}, but this file takes its variables from those of ${envDir}. Move the lines there.`,
  );
}

export function externalConfig(): Problem {
  return note(
    "external-config",
    'The option "external" leaves this config to be imported at run time, and Node cannot read YAML. Except it there, as with /^(?!.*\\.nero\\.yml)[^./]/, or run Node with --import nero/register.',
  );
}

export function misspeltKey(key: string, meant: string): Problem {
  const message = `Only this section has "${key}", so "${meant}" of "shared" stays as it is. Did you mean "${meant}"? If not, give "${key}" a value in "shared" too.`;
  return fixable(note("misspelt-key", message), { meant });
}

export function misspeltVariable(name: string, meant: string): Problem {
  const message = `No config reads ${name}, and ${meant} is not set. Did you mean ${meant}?`;
  return fixable(note("misspelt-variable", message), { written: name, meant });
}

export function formerName(former: string, name: string): Problem {
  return note("former-name", `${name} is read from its former name ${former}. Rename the variable.`);
}

export function cutAtHash(name: string): Problem {
  return note(
    "damaged-value",
    `${name} ends at its #, because that starts a comment. Put the value in quotes, or a space before a comment.`,
  );
}

export function cutKey(name: string): Problem {
  return note(
    "damaged-value",
    `${name} has only the first line of its PEM text. Put all of its lines in one pair of double quotes.`,
  );
}

export function leftQuotes(name: string): Problem {
  return note(
    "damaged-value",
    `${name} has quotes around it, which count as a part of the value. Docker's --env-file leaves them on: write the value without.`,
  );
}

export function finalLineEnd(name: string): Problem {
  return note(
    "damaged-value",
    `${name} ends in a line end (a newline), which counts as a part of the value. "echo | base64" adds one: use printf %s or echo -n.`,
  );
}

export function jsonForList(name: string, format: "array" | "hash"): Problem {
  return note(
    "damaged-value",
    `${name} holds JSON, which !env/${format} does not read. Write it like ${format === "array" ? "a,b" : "a=1&b=2"}, or use !env/json.`,
  );
}

export function exponent(name: string): Problem {
  return note(
    "damaged-value",
    `${name} is written with an exponent, as Helm writes a large number. Quote it in the values file, or pass it through int64.`,
  );
}

export function changedNumber(): Problem {
  return note(
    "lost-digits",
    "This is read as a number, which rounds it or writes it in another way. If it is text, such as an id, quote it.",
  );
}

export function secretInPublicLine(name: string, secret: string): Problem {
  return note(
    "expanded-secret",
    `${name} is public, and has the value of ${secret} in it, so browsers get that too. Build this value on the server.`,
  );
}
