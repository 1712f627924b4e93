// What an editor can learn of a file that is being typed. Nothing is run, and an error spoils only its own value.
import type { Node } from "../model/nodes.ts";
import type { Link } from "../model/tag-use.ts";
import type { Value } from "../model/value.ts";
import { type Draft, parseDraft } from "../phases/parse/draft.ts";
import type { Names } from "../phases/select/sections.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Files, OutlineOptions, ReadingOptions } from "./options.ts";
import { outline } from "./outline.ts";

/** One section of a file. It may leave out the shared keys that an earlier one has shown. */
export interface Survey {
  mode: Names;
  config: Value;
  links: Map<Node, Link>;
  /** For each key that a ref has not found, those that it could have named. */
  deadEnds: Map<string, string[]>;
}

export function survey(path: string, options: OutlineOptions): Survey[] {
  const files: Files = {
    read: (file) => options.files.read(file),
    parseOnce: (source) => draftOf(source, options),
  };
  const sections: Omit<Survey, "config">[] = [];
  const { configs } = outline(path, { ...options, files }, (mode) => {
    const section = { mode, links: new Map(), deadEnds: new Map() };
    sections.push(section);
    return section;
  });
  return sections.map((section, index) => ({ ...section, config: configs[index] as Value }));
}

export function draftOf(source: SourceFile, { files, yamlVersion = "1.2" }: ReadingOptions): Draft {
  return files.parseOnce(source, `${yamlVersion} draft`, () => parseDraft(source, yamlVersion)) as Draft;
}
