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
