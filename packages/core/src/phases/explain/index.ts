import { groupBy } from "../../basics/collections.ts";
import { nearest } from "../../issues/nearest.ts";
import type { Cause } from "../../model/cause.ts";
import { Masking } from "../../model/masking.ts";
import type { Program } from "../../model/program.ts";
import { describeCause, SERVER_FILE } from "../../model/secrecy.ts";
import { memberType, simpleTypeOf, typeOf } from "../../model/types.ts";
import type { Type, TypePart, Value } from "../../model/value.ts";
import { hasPrivateName, literal, namesOf } from "../../model/values.ts";
import { listIndex, member } from "../../runtime/dig.ts";
import { MASK } from "../../runtime/mask-logs.ts";
import { extendedPath, pathText } from "../../source/key-path.ts";
import { isLeaf, leafText } from "../emit/types/leaves.ts";
import type { Probe } from "../evaluate.ts";
import type { Reading } from "../trace.ts";
import type { KeyExplanation, VariableExplanation } from "./explanation.ts";
import { Route } from "./route.ts";
import { expandsSecret, explainVariable, type Run } from "./variables.ts";

/** A key of the evaluated config. */
interface Found {
  path: (string | number)[];
  /** The last value on the path that the compiler knows, and the keys that lead on inside its data. */
  value: Value;
  inside: string[];
  /** What it has from the values around it. */
  serverOnly: Cause | undefined;
  isSensitive: boolean;
}

/** Says why each key and variable of one evaluated config is what it is. It works whatever is missing or invalid. */
export class Explainer {
  readonly #run: Run;
  readonly #readingAt: Map<string, Reading>;

  /** `probe` has to have run the custom tags. Without `reveal`, no answer holds a value that is not harmless. */
  constructor(program: Program, probe: Probe, reveal = false) {
    this.#run = { program, probe, reveal, masking: new Masking([program.root]) };
    this.#readingAt = new Map(
      probe.trace.readings.map((reading) => [probe.trace.positionOf(reading.variable.site), reading]),
    );
  }

  /** Every variable that was read, in the order of the file. */
  variables(): VariableExplanation[] {
    const all = [...this.#readingAt.values()].map((reading) => explainVariable(reading, this.#run));
    // Several tags may read one variable. One with a problem speaks for all, and else one that masks it.
    const rank = ({ problem, isMasked }: VariableExplanation): number => (problem ? 2 : Number(isMasked));
    return Array.from(groupBy(all, ({ name }) => name).values(), (group) =>
      group.reduce((best, one) => (rank(one) > rank(best) ? one : best)),
    );
  }

  /** The key at a path such as `db.hosts[0]`, or for a mapping each key in it. None, if the config has no such key. */
  key(path: string): KeyExplanation[] {
    const [found, rest] = this.#find(path);
    return rest ? [] : this.#leavesOf(found).map((leaf) => this.#explain(leaf)[0]);
  }

  /** The keys whose values a variable has a part in, under any of its names. */
  keysReading(name: string): KeyExplanation[] {
    const isIt = ({ variable, asked }: Reading): boolean =>
      !hasPrivateName(variable) && [...asked, ...namesOf(variable)].includes(name);
    if (![...this.#readingAt.values()].some(isIt)) return [];
    return this.#leavesOf(this.#find("")[0]).flatMap((leaf) => {
      const [explanation, { readings }] = this.#explain(leaf);
      return readings.some(isIt) ? explanation : [];
    });
  }

  /** The key or variable that a path which leads nowhere most likely means. */
  nearestTo(text: string): string | undefined {
    const [found] = this.#find(text);
    const keys = this.#membersOf(found).map(({ path }) => textOf(path));
    const variables = this.#run.program.variables.flatMap((variable) =>
      hasPrivateName(variable) ? [] : namesOf(variable),
    );
    return nearest(text, [...keys, ...variables]);
  }

  /** Goes as far as the path leads, and gives what is left of it. A key may itself have a dot. */
  #find(text: string): [Found, rest: string] {
    const { root, source } = this.#run.program;
    let found = this.#settled({
      path: [],
      value: root,
      inside: [],
      serverOnly: source.isServerOnly ? SERVER_FILE : undefined,
      isSensitive: false,
    });
    let parts = text
      .replace(/\[(-?\d+)\]/g, ".$1")
      .replace(/^\./, "")
      .split(".")
      .filter((part, _, all) => part || all.length > 1);
    for (let length = parts.length; length > 0; length--) {
      const next = this.#memberOf(found, parts.slice(0, length).join("."));
      if (!next) continue;
      [found, parts] = [next, parts.slice(length)];
      length = parts.length + 1;
    }
    return [found, parts.join(".")];
  }

  #memberOf(found: Found, key: string): Found | undefined {
    const { value, path, inside } = found;
    const data = this.#dataOf(found);
    const step = Array.isArray(data) ? listIndex(key, data.length) : key;
    if (member(data, step) === undefined) return undefined;
    const known =
      value.kind === "mapping"
        ? value.entries.get(key)
        : value.kind === "list"
          ? value.items[step as number]
          : undefined;
    return this.#settled({
      ...found,
      path: [...path, step],
      ...(known ? { value: known } : { inside: [...inside, key] }),
    });
  }

  /** Goes into the branch that a choice has taken, and takes on the secrecy of each value on the way. */
  #settled(found: Found): Found {
    const { value, inside } = found;
    const { probe, masking } = this.#run;
    const serverOnly = found.serverOnly ?? value.serverOnly;
    const isSensitive =
      found.isSensitive ||
      !!value.inSecret ||
      (value.kind === "choice" ? masking.isSensitive(value.condition) : value.serverOnly?.kind === "secret");
    const inner =
      value.kind === "choice"
        ? value.branches[probe.trace.branchAt(probe.trace.positionOf(value.site)) ?? -1]
        : value.kind === "call" && value.helper.name === "dig" && value.args.length === 1 && value.args[0];
    const own = { ...found, serverOnly, isSensitive };
    return inner && !inside.length ? this.#settled({ ...own, value: inner }) : own;
  }

  /** The keys of a secret may be secret too. */
  #membersOf(found: Found): Found[] {
    const { value, inside } = found;
    const isOpen = value.kind === "mapping" && (this.#run.reveal || !(value.inSecret && found.path.length));
    const data =
      value.kind === "literal" && value.isJson && !found.serverOnly ? this.#dataOf(found) : undefined;
    const keys =
      isOpen && !inside.length
        ? [...value.entries.keys()]
        : data?.constructor === Object
          ? Object.keys(data)
          : [];
    return keys.flatMap((key) => this.#memberOf(found, key) ?? []);
  }

  #leavesOf(found: Found): Found[] {
    const members = this.#membersOf(found);
    return members.length ? members.flatMap((one) => this.#leavesOf(one)) : [found];
  }

  #dataOf({ value, inside }: Found): unknown {
    return inside.reduce(member, this.#run.probe.dataOf(value));
  }

  #explain(found: Found): [KeyExplanation, Route] {
    const { path, value, inside } = found;
    const { program, masking, reveal } = this.#run;
    const route = new Route(path, this.#run, this.#readingAt);
    const data = this.#dataOf(found);
    const type =
      value.kind === "literal" && inside.length
        ? [simpleTypeOf(data)]
        : inside.reduce((outer, key) => memberType(outer, literal(key)), typeOf(value));
    const cause = found.serverOnly ?? value.holdsServerOnly;
    const isOpen = !cause || (!found.isSensitive && masking.isHarmless(value, String(path.at(-1)), type));
    const isMasked =
      !reveal && (!isOpen || route.readings.some((reading) => expandsSecret(reading, program)));
    const explanation = {
      key: textOf(path),
      value: route.problems.length ? undefined : isMasked ? MASK : data,
      isMasked,
      type: typeText(isMasked ? type.map(widened) : type),
      serverOnly: cause ? reasonOf(cause) : null,
      written: route.written,
      steps: route.steps,
      problems: [...new Set(route.problems)],
    };
    return [explanation, route];
  }
}

function textOf(path: (string | number)[]): string {
  return pathText(extendedPath(undefined, path));
}

/** The members of an enum would narrow down what a mask hides. */
function widened(part: TypePart): TypePart {
  return typeof part === "object" && part.kind === "exact" ? simpleTypeOf(part.value) : part;
}

export function typeText(type: Type): string {
  const texts = type.map((part) =>
    !isLeaf(part)
      ? part.kind
      : typeof part === "object" && part.kind === "result"
        ? "custom"
        : leafText(part),
  );
  return [...new Set(texts)].join(" | ");
}

export function reasonOf(cause: Cause): string {
  return cause.kind === "variable" ? `${cause.name} is private` : `it depends on ${describeCause(cause)}`;
}
