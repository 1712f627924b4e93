// Doubts that came after `strict` was released. They appear wherever warnings do, and fail nothing.
import { names, type Problem } from "./problem.ts";
import { HAND_OVER } from "./warnings.ts";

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
