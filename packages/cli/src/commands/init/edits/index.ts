// This module brings two parsers with it, so it is imported only once edits are wanted.
import { plain, say } from "../../../terminal.ts";
import type { BuildTool } from "../build-tools.ts";
import { confirm } from "../prompt.ts";
import { clientTypesSteps } from "./client-types.ts";
import { editorTagsStep } from "./editor-tags.ts";
import { pluginStep } from "./plugin.ts";
import { apply, indent, isDone, type Step, UnsafeEdit } from "./step.ts";

/** Edits the project's own files so that they know Nero. Returns `false` if the user declines. */
export async function setUp(
  tool: BuildTool,
  tagNames: readonly string[],
  { asks }: { asks: boolean },
): Promise<boolean> {
  // Nuxt's module adds the types to the tsconfig that Nuxt generates.
  const types = tool.name === "nuxt" ? [] : clientTypesSteps();
  const steps = [pluginStep(tool), ...types, editorTagsStep(tagNames)].filter((step) => !isDone(step));
  if (!steps.length) {
    say("The project is already set up.");
    return true;
  }
  if (asks) {
    say(
      `\nTo finish the set-up:\n${steps.map(({ subject, file }) => `  add ${subject} to ${plain(file)}`).join("\n")}`,
    );
    if (!(await confirm("Make these edits?"))) return false;
  }
  for (const step of steps) say(plain(attempt(step)));
  return true;
}

function attempt(step: Step): string {
  const { file, subject, lines } = step;
  try {
    return apply(step) === "created" ? `Wrote ${file}` : `Added ${subject} to ${file}`;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code && !(error instanceof UnsafeEdit)) throw error;
    const reason = code ? `it cannot be written (${code})` : (error as Error).message;
    return `\nLeft ${file} alone, because ${reason}. Add ${subject} by hand:\n\n${indent(lines)}\n`;
  }
}
