import { resolve } from "node:path";
import type { Tags } from "../api/tags.ts";
import type { CustomTags } from "../tags/custom.ts";
import { loadModule } from "./load-module.ts";

export interface LoadedTags extends CustomTags {
  /** The files whose change makes these tags stale. */
  files: string[];
}

/** Makes the `tags` option usable. A path counts from `directory`. */
export function loadTags(option: Tags | string | undefined, directory: string): LoadedTags {
  if (typeof option !== "string") return { entries: option ?? {}, files: [] };
  const { value, files } = loadModule(resolve(directory, option), "the tags module");
  return { entries: value as Tags, module: files[0], files };
}
