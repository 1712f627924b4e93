import { addToJsonList } from "./json-list.ts";
import type { Step } from "./step.ts";

const SETTING = "yaml.customTags";

/** Tells the YAML language server of the tags. Each is listed in every form: Nero says when one is wrong. */
export function editorTagsStep(tagNames: readonly string[]): Step {
  const entries = tagNames.flatMap((name) => [`!${name}`, `!${name} sequence`, `!${name} mapping`]);
  const missing = (present: unknown[]): string[] =>
    entries.filter((entry) => !present.includes(entry) && !present.includes(`${entry} scalar`));
  return {
    file: ".vscode/settings.json",
    subject: "the YAML tags",
    lines: `"${SETTING}": ${JSON.stringify(entries)}`,
    edit: (text = "") => addToJsonList(text, [SETTING], missing),
  };
}
