import { execSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { weightOf } from "../test/support/weight.ts";
import { BENCH, createFolder } from "./folders.ts";
import type { Table } from "./report.ts";

export async function install(): Promise<Table> {
  const cwd = createFolder({});
  rmSync(join(cwd, "node_modules"));
  const npm = (args: string): string => execSync(`npm ${args}`, { cwd, encoding: "utf8", stdio: "pipe" });
  const tarball = npm(`pack "${join(BENCH, "..")}"`)
    .trim()
    .split("\n")
    .at(-1);
  npm(`install --no-audit --no-fund --prefer-offline ./${tarball}`);
  const { packages } = JSON.parse(readFileSync(join(cwd, "node_modules/.package-lock.json"), "utf8"));
  return {
    title: "The tarball, installed by npm",
    columns: ["Packages", "On disk"],
    rows: [
      [`${Object.keys(packages).length}`, `${(weightOf(join(cwd, "node_modules")) / 1e6).toFixed(1)} MB`],
    ],
  };
}
