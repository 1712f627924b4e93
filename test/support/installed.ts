import { cpSync } from "node:fs";
import { relative } from "node:path";
import { inject } from "vitest";
import { createProject } from "./project.ts";

const INSTALLERS = {
  npm: ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"],
  pnpm: ["npx", "--yes", "pnpm@10", "add", "--prefer-offline"],
};

/** A project that got Nero as a user does: from the tarball, through a package manager. `from` is a template. */
export async function installedProject(
  files,
  packages,
  { installer = "npm", nero = inject("tarball"), from = "" } = {},
) {
  const project = createProject(files, { packages: [] });
  if (from)
    cpSync(from, project.root, {
      recursive: true,
      force: true,
      filter: (_, to) => !(relative(project.root, to) in files),
    });
  const [command, ...args] = INSTALLERS[installer];
  await project.must(command, [...args, nero, ...packages]);
  return Object.assign(project, {
    bin: (name, ...rest) => project.must(project.path(`node_modules/.bin/${name}`), rest),
  });
}
