// Doubts that came after `strict` was released. They appear wherever warnings do, and fail nothing.
import type { Problem } from "./problem.ts";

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
