import type { Plugin } from "rolldown";

/**
 * js-yaml's ES module starts its parser's state with a spread. V8 gives each such object a shape of its own, so the
 * parser gets several times slower after a few files. A plain property in front keeps the shape steady.
 */
export const steadyParserState: Plugin = {
  name: "steady-parser-state",
  transform: {
    filter: { id: /js-yaml\.mjs$/ },
    handler: (code) => code.replace("...DEFAULT_PARSER_OPTIONS,", "first: 0, $&"),
  },
};
