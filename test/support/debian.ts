import { execFileSync, spawnSync } from "node:child_process";

/** Installs the Debian packages that are not there yet. */
export function obtainPackages(...names) {
  const isInstalled = (name) =>
    `${spawnSync("dpkg-query", ["--show", "--showformat=${db:Status-Status}", name]).stdout}` === "installed";
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  const options = { stdio: "pipe", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  const patient = ["-o", "DPkg::Lock::Timeout=300", "-qq"];
  execFileSync("apt-get", [...patient, "update"], options);
  execFileSync("apt-get", [...patient, "install", "-y", "--no-install-recommends", ...missing], options);
}
