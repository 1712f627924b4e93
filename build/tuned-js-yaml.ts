import type { Plugin } from "rolldown";

/** Two edits to the bundled js-yaml. Neither changes what it does, and one that no longer applies does no harm. */
export const tunedJsYaml: Plugin = {
  name: "tuned-js-yaml",
  transform: {
    filter: { id: /js-yaml\.mjs$/ },
    handler: (code) =>
      code
        // V8 gives each object that starts with a spread a shape of its own, which halves the parser's speed.
        .replace("...DEFAULT_PARSER_OPTIONS,", "first: 0, $&")
        // Nero takes events alone, so no start should build the schemas.
        .replace(/(?<=^var \w+ = )(?=define\w+Tag\(|new Schema\(|\w+\.withTags\()/gm, "/* @__PURE__ */ "),
  },
};
