import { resolve } from "node:path";
import { type NeroOptions, offerToServerCode, openProject, readProjectEnv } from "@nero/project";

/** `astro preview` runs the built server with no Vite around it, so the call of `nero()` in its config is our only turn. */
export function prepareAstroPreview(options: NeroOptions): void {
  const [, program = "", ...args] = process.argv;
  if (!/[\\/]astro(\.m?js)?$/.test(program) || !args.includes("preview")) return;
  const flag = (name: string): string | undefined =>
    args.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3) ??
    args.find((_, index) => args[index - 1] === `--${name}`);
  const mode = flag("mode") ?? "production";
  const project = openProject(resolve(flag("root") ?? ""), options, { mode, envPrefix: "PUBLIC_" });
  offerToServerCode(project, "preview", mode, readProjectEnv(project));
}
