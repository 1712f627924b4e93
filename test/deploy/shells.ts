import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";

const where = (name) => `${execFileSync("sh", ["-c", `command -v ${name}`])}`.trim();

/** What nginx's two images have: busybox alone in the Alpine one, dash and mawk in the Debian one. */
export const SHELLS = ["busybox", "dash"];

/** Gives a function that runs `sh` with the tools of that image, and so without Node. */
export function shellOf(project, kind) {
  const bin = project.path(`../${kind}-bin`);
  mkdirSync(bin);
  const tools = "sh awk cat chmod cmp cp head md5sum mv readlink rm tail tr wc".split(" ");
  const ofDebian = { sh: "dash", awk: "mawk" };
  const busybox = where("busybox");
  for (const tool of kind === "busybox" ? [...tools, "printf", "echo", "["] : tools)
    symlinkSync(kind === "busybox" ? busybox : where(ofDebian[tool] ?? tool), `${bin}/${tool}`);
  return (args, env = {}) => project.run(`${bin}/sh`, args, { env: { ...env, PATH: bin } });
}

export async function writeScript(project, folder = "dist") {
  const { code, stdout, stderr } = await project.nero(["inject", "--script", folder]);
  if (code) throw new Error(stderr);
  project.write("40-nero.sh", stdout);
  return stdout;
}
