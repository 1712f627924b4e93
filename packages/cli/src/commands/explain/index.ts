import {
  type Compiled,
  distinctBy,
  Explainer,
  hasPrivateName,
  type KeyExplanation,
  type NeroIssue,
  namesOf,
  type VariableExplanation,
  variableNotes,
  YAML_NAME,
} from "@nero/project";
import { type ExitCode, FINE, UsageError } from "../../outcome.ts";
import { printable } from "../../printable.ts";
import { plain, say, sayJson, warn } from "../../terminal.ts";
import { chooseImports, type ProjectFlags } from "../../workspace/configs.ts";
import { projectAndSources, type SourceFlags } from "../../workspace/variable-sources.ts";
import { keyText, variablesText } from "./text.ts";

export interface ExplainFlags extends ProjectFlags, SourceFlags {
  quiet?: boolean;
  json?: boolean;
  reveal?: boolean;
}

/** What one config, read in one way, has to say. */
interface Answer {
  compiled: Compiled;
  explainer: Explainer;
  keys: KeyExplanation[];
  variables: VariableExplanation[];
  doubts: NeroIssue[];
}

/** Says why a key or a variable is what it is. Missing and invalid variables are a part of the answer, and no failure. */
export async function explain(words: string[], flags: ExplainFlags): Promise<ExitCode> {
  const named = words.filter((word) => YAML_NAME.test(word));
  const [subject, extra] = words.filter((word) => !named.includes(word));
  if (extra !== undefined) throw new UsageError("Name one key or variable, and any config files.");
  const [project, sources] = await projectAndSources(flags);
  const imports = await chooseImports(project, named, flags);

  const answers = [...imports].flatMap(([file, roots]) =>
    roots.map((root): Answer => {
      // A warning is no reason to withhold the answer.
      const compiled = project.compile(file, { target: "server", root, toleratesWarnings: true });
      const probe = compiled.probe(sources, { runsTags: true });
      const explainer = new Explainer(compiled, probe, flags.reveal);
      const byKey = subject === undefined ? [] : explainer.key(subject);
      const keys = byKey.length || subject === undefined ? byKey : explainer.keysReading(subject);
      const doubts = [...compiled.warnings, ...variableNotes(project, compiled, probe, sources)];
      return {
        compiled,
        explainer,
        keys,
        variables: subject === undefined ? explainer.variables() : [],
        doubts,
      };
    }),
  );
  const telling = answers.filter(({ keys }) => subject === undefined || keys.length);
  if (subject !== undefined && !telling.length) throw new UsageError(nothingFound(subject, answers));

  const all = [...sources.flatMap(({ doubts }) => doubts ?? []), ...telling.flatMap(({ doubts }) => doubts)];
  const doubts = distinctBy(all, (doubt) => JSON.stringify(doubt));
  if (flags.json) {
    const files = telling.map(({ compiled: { source, section = null }, keys, variables }) => ({
      file: source.name,
      section,
      keys,
      variables,
    }));
    sayJson({
      files: printable(files, true),
      warnings: doubts.filter(({ isNote }) => !isNote),
      notes: doubts.filter(({ isNote }) => isNote),
    });
    return FINE;
  }
  if (!flags.quiet) doubts.forEach(warn);
  const blocks = telling.flatMap(({ compiled: { source, section }, keys, variables }) => {
    const heading = `${source.name}${section ? ` (section "${section}")` : ""}`;
    if (subject === undefined) return `${heading}\n${variablesText(variables)}`;
    return [...(telling.length > 1 ? [heading] : []), ...keys.map(keyText)];
  });
  say(plain(blocks.join("\n\n")));
  return FINE;
}

function nothingFound(subject: string, answers: Answer[]): string {
  const idle = answers.flatMap(({ compiled }) =>
    compiled.variables.filter((variable) => !hasPrivateName(variable) && namesOf(variable).includes(subject)),
  );
  if (idle.length)
    return `${subject} is not read now. It stands in a fallback or a branch that is not taken, at ${[...new Set(idle.map(({ site }) => site[0]))].join(", ")}.`;
  const meant = answers.map(({ explainer }) => explainer.nearestTo(subject)).find(Boolean);
  return `There is no key or variable ${subject} in this mode. ${meant ? `Did you mean ${meant}?` : '"nero print" shows the keys, and "nero explain" the variables.'}`;
}
