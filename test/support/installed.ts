import { inject } from "vitest";
import { createProject } from "./project.ts";

const INSTALLERS = {
  npm: ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"],
  pnpm: ["npx", "--yes", "pnpm@10", "add", "--prefer-offline"],
};

/** A project that got Nero as a user does: from the tarball, through a package manager. */
export async function installedProject(
  files,
  packages,
  { installer = "npm", nero = inject("tarball") } = {},
) {
  const project = createProject(files, { packages: [] });
  const [command, ...args] = INSTALLERS[installer];
  await project.must(command, [...args, nero, ...packages]);
  return Object.assign(project, {
    bin: (name, ...rest) => project.must(project.path(`node_modules/.bin/${name}`), rest),
  });
}
