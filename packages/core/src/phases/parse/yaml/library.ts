import type * as Yaml from "yaml";
import { loadDependency } from "../../../source/load-dependency.ts";

/** While one of these is set, `yaml` prints all that it reads, secrets included. */
const LOG_SWITCHES = ["LOG_TOKENS", "LOG_STREAM"];

/** Loads `yaml`, which takes a while. */
export function loadYaml(): typeof Yaml {
  return loadDependency("yaml");
}

/** Lets `read` use `yaml` without it printing anything. */
export function withQuietYaml<Result>(read: (yaml: typeof Yaml) => Result): Result {
  const switches = LOG_SWITCHES.filter((name) => process.env[name]).map(
    (name) => [name, process.env[name]] as const,
  );
  for (const [name] of switches) delete process.env[name];
  try {
    return read(loadYaml());
  } finally {
    for (const [name, value] of switches) process.env[name] = value;
  }
}
