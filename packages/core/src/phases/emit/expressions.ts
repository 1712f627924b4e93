import { cached } from "../../basics/collections.ts";
import type { Program } from "../../model/program.ts";
import { mayBeNull, optionalPositions } from "../../model/runtime-calls.ts";
import { describeCause, isHiddenFrom } from "../../model/secrecy.ts";
import type { Call, Check, Choice, Helper, List, Mapping, Value, Variable } from "../../model/value.ts";
import { constantName, constantOf, identityOf, isComputed, membersOf } from "../../model/values.ts";
import type { NamedSource } from "../../runtime/named-source.ts";
import type { Site } from "../../runtime/reader.ts";
import type { Identifiers } from "./identifiers.ts";
import { jsonCollections, parsedJson } from "./json.ts";
import { objectLiteral, PURE, property, toLiteral } from "./literal.ts";
import { errorFields, readerlessVariables } from "./readerless.ts";

export interface EmitOptions {
  /** The import specifier of the runtime. */
  runtime: string;
  /** The import specifier of the tags module. */
  tags?: string;
  /** Variables whose values the module may carry. It takes those that it can ask for. */
  built?: Record<string, string>;
  /** For a module of the dev server, which may run again: where `.env` files set the values that it carries. */
  dev?: Pick<NamedSource, "places">;
  /** For a server module that its own build may run: the mode of that build. */
  buildMode?: string;
  /** Leaves out lines and columns. Two such outputs are equal when an edit only moved things about. */
  omitPositions?: boolean;
}

/** The arguments of a helper are written once if they are longer, because aliases may repeat them often. */
const LONG_ARGUMENT = 200;

/** Writes the values of a program as expressions. What is shared or read at run time gets a `const`. */
export class ExpressionWriter {
  readonly statements: string[] = [];
  /** The identifier of the module's variable reader. */
  readonly reader: string;
  readonly #program: Program;
  readonly #options: EmitOptions;
  readonly #names: Identifiers;
  readonly #pure: string;
  readonly #json: Set<Value>;
  readonly #codes = new Map<Value | string, string>();
  readonly #chosenNames = new Map<Value | string, string>();
  readonly #longArguments = new Map<string, string>();
  readonly #reading = new Set<Value>();
  readonly #runtimeImports = new Map<string, string>();
  #tagsImport: string | undefined;

  constructor(program: Program, options: EmitOptions, names: Identifiers) {
    this.#program = program;
    this.#options = options;
    this.#names = names;
    this.#pure = program.target === "client" ? PURE : "";
    this.#json = jsonCollections(program);
    this.reader = names.claim("env");
    const readerless = readerlessVariables(program, !!(options.dev || options.omitPositions));
    for (const value of program.order) {
      if (value.isConstant || readerless.has(value)) continue;
      if (isComputed(value) || membersOf(value).some((member) => this.#reading.has(member)))
        this.#reading.add(value);
    }
  }

  needsReader(value: Value): boolean {
    return this.#reading.has(value);
  }

  /**
   * A server module checks all of its variables on import. A client module checks those that survive
   * tree-shaking, so there each export that needs the reader passes through the check.
   */
  isChecked(value: Value): boolean {
    return this.#program.target === "client" && this.needsReader(value);
  }

  checked(value: Value, code: string): string {
    return this.isChecked(value) ? `${PURE}${this.reader}.finish(${code})` : code;
  }

  /** Gives a value the identifier that it is exported under. */
  name(value: Value, identifier: string): void {
    const identity = identityOf(value);
    if (!this.#chosenNames.has(identity) && !this.#program.waiting.has(value))
      this.#chosenNames.set(identity, identifier);
  }

  /** Values are written in the order of the schedule, so their members already have code. */
  writeAll(except: Value[] = []): void {
    const { order, eager, waiting, root, target } = this.#program;
    // Late members are named first and written last, because they and the refs that choose them need each other.
    const lates = [...waiting].filter((value) => value.kind === "late");
    for (const late of lates) this.#codes.set(late, this.#names.claim("late"));
    for (const value of order) if (!except.includes(value) && !this.#codes.has(value)) this.#write(value);
    for (const late of lates) this.statements.push(`const ${this.code(late)} = ${this.#expression(late)};`);
    for (const value of target === "server" ? waiting : [])
      if (isComputed(value) && eager.has(value)) this.statements.push(`${this.code(value)};`);
    if (target === "server" && this.needsReader(root)) this.statements.push(`${this.reader}.finish();`);
  }

  code(value: Value): string {
    return this.#codes.get(identityOf(value)) ?? this.#expression(value);
  }

  /** `localOf` names the members that are already declared. */
  mapping(mapping: Mapping, localOf?: (key: string, member: Value) => string | undefined): string {
    const { target, source, prefixes } = this.#program;
    const properties: string[] = [];
    const causes: string[] = [];
    for (const [key, member] of mapping.entries) {
      if (member.serverOnly && isHiddenFrom(target, member))
        causes.push(property(key, toLiteral(describeCause(member.serverOnly))));
      else properties.push(property(key, localOf?.(key, member) ?? this.code(member)));
    }
    const code = objectLiteral(properties);
    if (!causes.length) return this.#held(mapping, code);
    const args = [code, toLiteral(source.name), toLiteral(mapping.path), objectLiteral(causes)];
    if (prefixes && `${prefixes}` !== "VITE_") args.push(toLiteral(prefixes));
    return `${PURE}${this.runtime("withhold")}(${args.join(", ")})`;
  }

  /** The identifier under which an export of the runtime is imported. */
  runtime(name: Helper["name"]): string {
    return cached(this.#runtimeImports, name, () => this.#names.claim(name));
  }

  imports(): string[] {
    const { runtime, tags } = this.#options;
    const specifiers = Array.from(this.#runtimeImports, ([name, local]) =>
      name === local ? name : `${name} as ${local}`,
    );
    return [
      ...(specifiers.length
        ? [`import { ${specifiers.sort().join(", ")} } from ${toLiteral(runtime)};`]
        : []),
      ...(this.#tagsImport ? [`import ${this.#tagsImport} from ${toLiteral(tags)};`] : []),
    ];
  }

  #write(value: Value): void {
    const { eager, waiting, uses } = this.#program;
    const identity = identityOf(value);
    const chosen = this.#chosenNames.get(identity);
    if (!(isComputed(value) && eager.has(value)) && !chosen && uses.get(identity) === 1) {
      // A constant can wait until its code is asked for, as it may become part of a JSON text.
      if (!value.isConstant) this.#codes.set(value, this.#expression(value));
      return;
    }
    const code = this.#expression(value);
    const name = chosen ?? this.#names.claim(wishFor(value));
    const isLazy = !value.isConstant && (!eager.has(value) || waiting.has(value));
    this.statements.push(
      `const ${name} = ${isLazy ? `${PURE}${this.runtime("once")}(${thunk(code)})` : code};`,
    );
    this.#codes.set(identity, isLazy ? `${name}()` : name);
  }

  #expression(value: Value): string {
    const parsed = this.#json.has(value) && parsedJson(value);
    if (parsed) return parsed;
    switch (value.kind) {
      case "literal":
        return toLiteral(value.value);
      case "list":
        return this.#held(value, `[${value.items.map((item) => this.code(item)).join(", ")}]`);
      case "mapping":
        return this.mapping(value);
      case "variable":
        return this.needsReader(value) ? this.#read(value) : this.#plainRead(value);
      case "call":
        return this.#derive(value);
      case "choice":
        return this.#choose(value);
      case "late":
        return objectLiteral(
          Array.from(value.entries, ([key, member]) => property(key, thunk(this.code(member)))),
        );
      case "unknown":
        throw new Error("A value that was not worked out reached the emitter");
    }
  }

  /** While a build runs the module, a key whose variable is missing throws when it is read. */
  #held(collection: List | Mapping, code: string): string {
    const isHeld =
      this.#options.buildMode !== undefined &&
      !collection.isConstant &&
      membersOf(collection).some(isComputed);
    return isHeld ? `${PURE}${this.reader}.hold(${code})` : code;
  }

  #plainRead(variable: Variable): string {
    const name = constantName(variable) ?? "";
    const { built = {} } = this.#options;
    const carried = Object.hasOwn(built, name) ? built[name] : undefined;
    const { coercer, fallback } = variable;
    const skipsBlank = this.#program.strict || coercer;
    const args = skipsBlank ? [name, carried, true] : carried === undefined ? [name] : [name, carried];
    const text = `${PURE}${this.runtime("browserText")}(${args.map(toLiteral).join(", ")})`;
    if (!coercer) return `${text} ?? ${this.code(fallback as Value)}`;
    const otherwise = toLiteral(String(constantOf(fallback as Value)));
    const operands = [this.#helper(coercer), `${text} ?? ${otherwise}`, errorFields(variable, this.#program)];
    return `${PURE}${this.runtime("parseAlone")}(${operands.join(", ")})`;
  }

  #read({ name, site, coercer, fallback, formerly, checks, export: exported }: Variable): string {
    const reader = formerly
      ? `${PURE}${this.runtime("formerly")}(${this.reader}, ${toLiteral(formerly)})`
      : this.reader;
    const place = [this.code(name), this.#site(site)];
    const otherwise = fallback && (fallback.isConstant ? this.code(fallback) : thunk(this.code(fallback)));
    const check = checks && this.#check(checks);
    if (exported && this.#program.target === "server") {
      const args = [
        reader,
        `${this.runtime("processEnv")}()`,
        ...place,
        otherwise,
        exported.barred && toLiteral(exported.barred),
        check,
      ];
      return `${this.runtime("exportVariable")}(${argumentList(args)})`;
    }
    const conversion = coercer ? this.#helper(coercer) : (otherwise ?? check) && "null";
    return `${this.#pure}${reader}.read(${argumentList([...place, conversion, otherwise, check])})`;
  }

  #check(checks: Check[]): string {
    const rules = checks.map(
      ({ demand, test, args }) =>
        `[${[toLiteral(demand), this.runtime(test), ...args.map(toLiteral)].join(", ")}]`,
    );
    return `${PURE}${this.runtime("must")}(${rules.join(", ")})`;
  }

  #derive(call: Call): string {
    const operands = `[${call.args.map((arg) => this.code(arg)).join(", ")}]`;
    const optional = optionalPositions(call);
    const args = [this.reader, this.#site(call.site), this.#helper(call.helper), operands];
    if (optional.length) args.push(toLiteral(optional));
    return `${this.#pure}${this.runtime("derive")}(${args.join(", ")})`;
  }

  #choose({ site, condition, branches, cases }: Choice): string {
    const thunks = branches.map((branch) => thunk(this.code(branch)));
    const isNullable = mayBeNull(condition) ? "true" : undefined;
    if (!cases)
      return `${this.#pure}${this.runtime("choose")}(${argumentList([this.reader, this.code(condition), ...thunks, isNullable])})`;
    const otherwise = thunks[cases.keys.length];
    const table = objectLiteral(cases.keys.map((key, index) => property(key, thunks[index] as string)));
    const options = [
      otherwise ? `otherwise: ${otherwise}` : `problem: ${toLiteral(cases.problem)}`,
      ...(isNullable ? ["mayBeNull: true"] : []),
    ];
    const args = [this.reader, this.#site(site), this.code(condition), table, objectLiteral(options)];
    return `${this.#pure}${this.runtime("chooseCase")}(${args.join(", ")})`;
  }

  #helper({ name, args, custom, inner }: Helper): string {
    if (!args) return this.runtime(name);
    const operands = args.map((arg) => this.#argument(toLiteral(arg)));
    if (inner) operands.unshift(this.#helper(inner));
    else if (custom) {
      this.#tagsImport ??= this.#names.claim("tags");
      operands.unshift(`${this.#tagsImport}[${toLiteral(custom.key)}]`);
    }
    return `${PURE}${this.runtime(name)}(${operands.join(", ")})`;
  }

  #argument(code: string): string {
    if (code.length <= LONG_ARGUMENT) return code;
    return cached(this.#longArguments, code, () => {
      const name = this.#names.claim("values");
      this.statements.push(`const ${name} = ${code};`);
      return name;
    });
  }

  #site(site: Site): string {
    return toLiteral(this.#options.omitPositions ? site.filter((part) => typeof part === "string") : site);
  }
}

/** Arguments that are absent are left out at the end, and `undefined` before it. */
function argumentList(args: (string | undefined)[]): string {
  return args
    .slice(0, args.findLastIndex(Boolean) + 1)
    .map(String)
    .join(", ");
}

function thunk(code: string): string {
  return `() => ${code.startsWith("{") ? `(${code})` : code}`;
}

function wishFor(value: Value): string {
  const path = value.kind === "mapping" ? value.path : isComputed(value) ? value.site[0] : "";
  return path.slice(-40).replace(/\W+/g, "_").replace(/_$/, "");
}
