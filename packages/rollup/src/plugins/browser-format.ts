import { parseId } from "@nero/project";
import type { Plugin } from "rollup";
import type { Host } from "../host.ts";
import { chunksOf } from "../worker-reach.ts";
import { metaOf } from "./compile.ts";

/** Fails a build that does not say which side it is for, and would hand something server-only to a browser. */
export function browserFormatPlugin({ project }: Host): Plugin {
  return {
    name: "nero:browser-format",
    generateBundle({ format }, bundle): void {
      if (format !== "iife" && format !== "umd") return;
      for (const id of chunksOf(bundle).flatMap(({ moduleIds }) => moduleIds)) {
        const cause = metaOf(this, id)?.serverOnly;
        if (!cause) continue;
        this.error(
          `${project.nameOf(parseId(id).file)} is server-only because of ${cause}, but ${format} output is meant for a ` +
            'browser. Say which side this build is for: nero({ target: "client" }) or nero({ target: "server" }).',
        );
      }
    },
  };
}
