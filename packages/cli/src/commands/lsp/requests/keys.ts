import { addNew, type Names, SERVER_FILE, type Span, type Value } from "@nero/project";
import type { Reading } from "../projects/readings.ts";
import type { Cursor } from "./cursor.ts";

/** One place that a written key has in a config. Sections, aliases and includes may give it several. */
export interface KeyUse {
  key: Span;
  value: Value;
  serverOnly: Value["serverOnly"];
  reading: Reading;
  mode: Names;
}

/** The uses of the keys that are written in the open file, as far as they are known without running anything. */
export function keyUses({ edited, path }: Cursor): KeyUse[] {
  const { realPath } = edited.project.files.read(path);
  return edited.readingsOf(path).flatMap((reading) => {
    const ofFile = edited.project.files.read(reading.entry).isServerOnly ? SERVER_FILE : undefined;
    return edited.survey(reading).flatMap(({ config, mode }) => {
      const uses: KeyUse[] = [];
      const seen = { open: new Set<Value>(), hidden: new Set<Value>() };
      const pending: [Value, Value["serverOnly"]][] = [[config, ofFile]];
      for (const [outer, above] of pending) {
        const cause = outer.serverOnly ?? above;
        if (!addNew(seen[cause ? "hidden" : "open"], outer)) continue;
        const unnamed = outer.kind === "list" ? outer.items : outer.kind === "choice" ? outer.branches : [];
        for (const value of unnamed) pending.push([value, cause]);
        if (outer.kind !== "mapping") continue;
        for (const [name, value] of outer.entries) {
          const key = outer.keys?.get(name);
          if (key?.source.realPath === realPath)
            uses.push({ key, value, serverOnly: value.serverOnly ?? cause, reading, mode });
          pending.push([value, cause]);
        }
      }
      return uses;
    });
  });
}
