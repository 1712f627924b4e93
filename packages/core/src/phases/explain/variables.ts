import { reachable } from "../../basics/collections.ts";
import type { Masking } from "../../model/masking.ts";
import type { Program } from "../../model/program.ts";
import { isSensitiveName } from "../../model/sensitivity.ts";
import { aliased, constantName, constantOf, hasPrivateName, namesOf } from "../../model/values.ts";
import { MASK } from "../../runtime/mask-logs.ts";
import type { NamedSource } from "../../runtime/named-source.ts";
import { lookUp } from "../../runtime/sources.ts";
import type { Probe } from "../evaluate.ts";
import type { Reading } from "../trace.ts";
import type { Setting, VariableExplanation } from "./explanation.ts";

/** One evaluation of a config, and how much of it may be shown. */
export interface Run {
  program: Program;
  probe: Probe;
  masking: Masking;
  reveal: boolean;
}

/** The messages of the problems at one tag. */
export function problemsAt(position: string, { probe }: Run): string[] {
  return probe.reader.issues.flatMap(({ file, line, column, message }) =>
    `${file}:${line}:${column}` === position ? message : [],
  );
}

export function explainVariable(reading: Reading, run: Run): VariableExplanation {
  const { variable, found } = reading;
  const { program, probe, masking, reveal } = run;
  const [problem] = problemsAt(probe.trace.positionOf(variable.site), run);
  const isOpen = !variable.holdsServerOnly || masking.isHarmless(variable, "");
  const { fallback } = variable;
  const isWritten =
    fallback && (fallback.kind !== "literal" || fallback.text !== undefined || fallback.value);
  const isNull = !found && fallback && !isWritten;
  const isMasked = !reveal && !isNull && (!isOpen || expandsSecret(reading, program));
  const value = problem ? undefined : isMasked ? MASK : probe.dataOf(variable);
  const shown = fallback?.isConstant && (reveal || isOpen) ? { value: constantOf(fallback) } : {};

  // A name that is built from something private gives that away, and so would the name in a setting.
  const name = hasPrivateName(variable) ? undefined : (constantName(variable) ?? reading.asked.at(-1));
  const [before, [source, ...after]] = settingsOf(reading, name, run);
  return {
    name: name ?? "a variable with a private name",
    value,
    isMasked,
    source: (found && source) ?? null,
    overrides: after,
    blanks: before,
    fallback: isWritten ? shown : null,
    problem,
    text: problem && reveal ? found?.text : undefined,
  };
}

/** Every place where it is set, in the order of their rank: those before the one that was taken, and those from it on. */
function settingsOf(
  { variable, asked, found }: Reading,
  shownName: string | undefined,
  { program, probe }: Run,
): [Setting[], Setting[]] {
  const names = new Set([...asked, ...aliased(namesOf(variable), program.suffix)]);
  const [before, after]: [Setting[], Setting[]] = [[], []];
  const settingsIn = (source: NamedSource, name: string): Setting[] =>
    (source.places?.[name] ?? [source.name]).map((from, index) => ({
      from: shownName ? from : from.replace(name, "NAME"),
      as: shownName && name !== shownName ? name : undefined,
      expands: index ? undefined : source.uses?.get(name),
    }));
  for (const name of names) {
    // A secret's file is a source of its own, ahead of the others.
    const isTaken = name === found?.name;
    const isApart = isTaken && !probe.trace.sources.some(({ values }) => values === found.source.values);
    if (isApart) after.push(...settingsIn(found.source, name));
    for (const source of probe.trace.sources) {
      if (isTaken && source.values === found.source.values) after.push(...settingsIn(found.source, name));
      else if (lookUp(source.values, name) === undefined) continue;
      else if (after.length) after.push(...settingsIn(source, name));
      else if (!lookUp(source.values, name)?.trim()) before.push(...settingsIn(source, name).slice(0, 1));
    }
  }
  return [before, after];
}

/** Whether its `.env` line has a sensitive variable in it, however indirectly. */
export function expandsSecret({ found }: Reading, { publicNames }: Program): boolean {
  return !!found && !!secretExpandedBy(found.name, found.source, publicNames);
}

export function secretExpandedBy(
  name: string,
  { uses }: NamedSource,
  publicNames: RegExp,
): string | undefined {
  const used = reachable(uses?.get(name), (one) => uses?.get(one));
  return used.find((one) => isSensitiveName(one) && !publicNames.test(one));
}
