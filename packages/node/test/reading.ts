import { createParser, parse } from "../src/index.ts";

const quiet = { onWarning() {} };

export const read = (yaml, env = {}, options = {}) => parse(yaml, { ...quiet, env, ...options });

export const errorsOf = (yaml, env = {}, options = {}) =>
  createParser({ ...quiet, env, ...options }).parse(yaml).errors;

export function thrownBy(yaml, env, options) {
  try {
    read(yaml, env, options);
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error");
}

export function warningsOf(yaml, options = {}) {
  const warnings = [];
  read(yaml, {}, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}
