import { optionalPositions } from "../../model/helpers.ts";
import type { Program } from "../../model/program.ts";
import { describeCause } from "../../model/secrecy.ts";
import type { Call, Helper, Mapping, Value, Variable } from "../../model/value.ts";
import { membersOf } from "../../model/values.ts";
import type { Site } from "../../runtime/reader.ts";
import type { Source } from "../../runtime/sources.ts";
import type { Identifiers } from "./identifiers.ts";
import { jsonCollections, parsedJson } from "./json.ts";
import { objectLiteral, PURE, property, toLiteral } from "./literal.ts";

export interface EmitOptions {
  /** The import specifier of the runtime. */
  runtime: string;
  /** The import specifier of the tags module. */
  tags?: string;
  /** Variables whose values the module may carry. It takes those that it can ask for. */
  built?: Source;
  /** Leaves out lines and columns. Two such outputs are equal when an edit only moved things about. */
  omitPositions?: boolean;
}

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
  readonly #codes = new Map<Value, string>();
  readonly #chosenNames = new Map<Value, string | undefined>();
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
    for (const value of program.order) {
      const reads =
        value.kind === "variable" ||
        (!value.isConstant && membersOf(value).some((member) => this.#reading.has(member)));
      if (reads) this.#reading.add(value);
    }
  }

  readsVariables(value: Value): boolean {
    return this.#reading.has(value);
  }

  /** Gives a value the identifier that it is exported under. */
  name(value: Value, identifier: string | undefined): void {
    if (!this.#chosenNames.has(value)) this.#chosenNames.set(value, identifier);
  }

  /** Values are written in the order of the schedule, so their members already have code. */
  write(value: Value): void {
    const { eager, uses } = this.#program;
    const isRead = (value.kind === "variable" || value.kind === "call") && eager.has(value);
    const chosen = this.#chosenNames.get(value);
    if (!isRead && !chosen && uses.get(value) === 1) {
      // A constant can wait until its code is asked for, as it may become part of a JSON text.
      if (!value.isConstant) this.#codes.set(value, this.#expression(value));
      return;
    }
    const code = this.#expression(value);
    const name = chosen ?? this.#names.claim(wishFor(value));
    const isLazy = !value.isConstant && !eager.has(value);
    this.statements.push(
      `const ${name} = ${isLazy ? `${PURE}${this.runtime("once")}(${thunk(code)})` : code};`,
    );
    this.#codes.set(value, isLazy ? `${name}()` : name);
  }

  code(value: Value): string {
    return this.#codes.get(value) ?? this.#expression(value);
  }

  /** `locals` names the members that are already declared. */
  mapping({ entries, path }: Mapping, locals?: Map<string, string>): string {
    const properties: string[] = [];
    const causes: string[] = [];
    for (const [key, member] of entries) {
      if (member.serverOnly && this.#program.target === "client") {
        causes.push(property(key, toLiteral(describeCause(member.serverOnly))));
      } else {
        properties.push(property(key, locals?.get(key) ?? this.code(member)));
      }
    }
    if (!causes.length) return objectLiteral(properties);
    const args = [
      objectLiteral(properties),
      toLiteral(this.#program.source.name),
      toLiteral(path),
      objectLiteral(causes),
    ];
    return `${PURE}${this.runtime("withhold")}(${args.join(", ")})`;
  }

  /** The identifier under which an export of the runtime is imported. */
  runtime(name: Helper["name"]): string {
    const local = this.#runtimeImports.get(name) ?? this.#names.claim(name);
    this.#runtimeImports.set(name, local);
    return local;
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

  #expression(value: Value): string {
    const parsed = this.#json.has(value) && parsedJson(value);
    if (parsed) return parsed;
    switch (value.kind) {
      case "literal":
        return toLiteral(value.value);
      case "list":
        return `[${value.items.map((item) => this.code(item)).join(", ")}]`;
      case "mapping":
        return this.mapping(value);
      case "variable":
        return this.#read(value);
      case "call":
        return this.#derive(value);
      case "unknown":
        throw new Error("A value that was not worked out reached the emitter");
    }
  }

  #read({ name, site, coercer, fallback, isExported }: Variable): string {
    const args = [this.code(name), this.#site(site)];
    if (coercer || fallback) args.push(coercer ? this.#helper(coercer) : "null");
    if (fallback) args.push(fallback.isConstant ? this.code(fallback) : thunk(this.code(fallback)));
    const read = `${this.#pure}${this.reader}.read(${args.join(", ")})`;
    if (!isExported || this.#program.target === "client") return read;
    return `${this.runtime("exportVariable")}(${this.runtime("processEnv")}(), ${this.code(name)}, ${read})`;
  }

  #derive(call: Call): string {
    const operands = `[${call.args.map((arg) => this.code(arg)).join(", ")}]`;
    const optional = optionalPositions(call);
    const args = [this.reader, this.#site(call.site), this.#helper(call.helper), operands];
    if (optional.length) args.push(toLiteral(optional));
    return `${this.#pure}${this.runtime("derive")}(${args.join(", ")})`;
  }

  #helper({ name, args, custom }: Helper): string {
    if (!args) return this.runtime(name);
    const operands = args.map(toLiteral);
    if (custom) {
      this.#tagsImport ??= this.#names.claim("tags");
      operands.unshift(`${this.#tagsImport}[${toLiteral(custom.key)}]`);
    }
    return `${PURE}${this.runtime(name)}(${operands.join(", ")})`;
  }

  #site(site: Site): string {
    return toLiteral(this.#options.omitPositions ? site.filter((part) => typeof part === "string") : site);
  }
}

function thunk(code: string): string {
  return `() => ${code.startsWith("{") ? `(${code})` : code}`;
}

function wishFor(value: Value): string {
  const path = value.kind === "mapping" ? value.path : "site" in value ? value.site[0] : "";
  return path.slice(-40).replace(/\W+/g, "_").replace(/_$/, "");
}
