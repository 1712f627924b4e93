// What a YAML reader hands to the tree: the nodes of one document, in the order in which they are written.
// A mapping's members are its keys and values in turn. An empty document has no events.
import type { Span } from "../../source/source-file.ts";

export type YamlVersion = "1.1" | "1.2";

export type YamlEvent = ScalarEvent | OpenEvent | AliasEvent | { kind: "close" };

export interface TagProperty extends Span {
  /** Without the first `!`: `env`, or `!int` for a standard tag. */
  name: string;
}

interface NodeEvent extends Span {
  tag?: TagProperty;
  anchor?: string;
  /** On a key: the comment above it, else the one at the end of its line. */
  comment?: string;
}

export interface ScalarEvent extends NodeEvent {
  kind: "scalar";
  /** Without quotes and escapes. */
  text: string;
  /** What the schema makes of it: by its standard tag, else as if it had no tag. An integer is a `bigint`. */
  value: unknown;
  /** It has no quotes, and is no block. */
  isPlain: boolean;
}

/** Opens a collection, which the matching `close` ends. Its span is empty, and stands where it starts. */
export interface OpenEvent extends NodeEvent {
  kind: "list" | "mapping";
}

export interface AliasEvent extends NodeEvent {
  kind: "alias";
  name: string;
}
