// Every problem that the compiler reports. A message says what is wrong and what to do, and quotes
// names only: any value in a file may be private.
export * from "./errors.ts";
export * from "./notes.ts";
export { fixable, type Problem } from "./problem.ts";
export * from "./warnings.ts";
