/** Why something is server-only. */
export type Cause =
  { kind: "secret" | "computed-name" | "root-path" | "server-file" } | { kind: "variable"; name: string };
