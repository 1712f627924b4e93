import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { setImmediate } from "node:timers/promises";
import {
  addNew,
  DECLARATION_MARK,
  type Declaration,
  declarationMap,
  emitTypes,
  MAP_MARK,
  type Outline,
  tryOr,
} from "@nero/core";
import { isFile } from "../files/disk.ts";
import { findFiles } from "../files/find-files.ts";
import { toPosix } from "../files/paths.ts";
import { YAML_NAME } from "../options/config-filter.ts";
import type { Project } from "../project.ts";
import { asReformatted } from "./reformatted.ts";
import { routeObjection } from "./route-folders.ts";
import { lookupFor } from "./tsconfig.ts";

/** A declaration that is not as it should be. Without `content` it should not exist. */
export interface Change {
  path: string;
  content?: string;
  /** A declaration map. It is for editors alone, so it is never stale and never worth a word. */
  isMap?: boolean;
}

const POSTPONEMENT_MS = 50;
const LARGE_FILE_BYTES = 64 * 1024;

type Warn = (message: string) => void;

/** The YAML file that a path declares, if it is named like such a declaration. */
export function subjectOf(path: string): string | undefined {
  const subject = path.replace(/(?:(\.ya?ml)\.d|\.d(\.ya?ml))\.ts$/i, "$1$2");
  return subject === path ? undefined : subject;
}

/** `undefined` if there is no such file. One that cannot be read counts as somebody else's. */
function readGenerated(path: string): string | undefined {
  return tryOr("", () => (isFile(path) ? readFileSync(path, "utf8") : undefined));
}

/** What has to change about the map of a declaration, or of one that is gone. */
function mapChanges(declarationPath: string, declaration?: Declaration): Change[] {
  const path = `${declarationPath}.map`;
  const current = readGenerated(path);
  const content = declaration && declarationMap(declaration, declarationPath);
  return current === content || current?.startsWith(MAP_MARK) === false
    ? []
    : [{ path, content, isMap: true }];
}

/** Keeps the declaration beside each config up to date. */
export class Declarations {
  readonly #project: Project;
  readonly #warned = new Set<string>();
  readonly #postponed = new Map<string, NodeJS.Timeout>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The project's configs, and those that are gone but left a declaration behind. */
  async findSubjects(): Promise<string[]> {
    const files = await findFiles(this.#project.directory, /\.ya?ml(\.d\.ts)?$|\.d\.ya?ml\.ts$/);
    const subjects = files.map((file) => subjectOf(file) ?? file);
    return [...new Set([...subjects, ...this.#project.history.files])].filter((file) =>
      this.#project.handles(file),
    );
  }

  /** Takes one file at a time, so that other work goes on. A large one waits for `quietTime`. */
  async updateAll(warn: Warn, quietTime?: Promise<unknown>): Promise<void> {
    if (this.#project.options.dts === false) return;
    const files = await this.findSubjects();
    const isLarge = (file: string): boolean =>
      (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > LARGE_FILE_BYTES;
    for (const file of [...files.filter((file) => !isLarge(file)), ...files.filter(isLarge)]) {
      await (isLarge(file) ? quietTime : setImmediate());
      this.update(file, warn);
    }
  }

  /** Writes or removes a file's declaration. A broken config keeps the one it has; compiling it tells why. */
  update(file: string, warn: Warn): void {
    if (this.#project.options.dts === false || this.#postponed.has(file)) return;
    const warnOnce = (message: string): void => {
      if (addNew(this.#warned, message)) warn(message);
    };
    const plan = (): Change[] =>
      this.plan(file, existsSync(file) ? this.#project.outline(file) : undefined, warnOnce);
    for (const change of tryOr([], plan)) this.apply(change, warnOnce);
  }

  /** Updates a declaration a moment from now, so that a hot update does not wait for it. */
  updateSoon(file: string, warn: Warn): void {
    clearTimeout(this.#postponed.get(file));
    const update = (): void => {
      this.#postponed.delete(file);
      this.update(file, warn);
    };
    this.#postponed.set(file, setTimeout(update, POSTPONEMENT_MS));
  }

  /** What has to change on disk for a config with this outline, or for one that is gone. */
  plan(file: string, outline: Outline | undefined, warn: Warn): Change[] {
    if (file.includes("/node_modules/")) return [];
    const arbitrary = file.replace(YAML_NAME, ".d$&.ts");
    const classic = `${file}.d.ts`;
    const objection = outline && routeObjection(file);
    if (objection) warn(`${this.#project.nameOf(file)} ${objection}`);
    const wanted = outline && !objection && (this.#usesArbitraryName(file, warn) ? arbitrary : classic);

    return [arbitrary, classic].flatMap((path): Change[] => {
      const current = readGenerated(path);
      const isOurs = current?.replace(/^\uFEFF/, "").startsWith(DECLARATION_MARK);
      if (!outline || path !== wanted) return isOurs ? [{ path }, ...mapChanges(path)] : [];
      if (current !== undefined && !isOurs) {
        warn(
          `${this.#project.nameOf(path)} was not generated by Nero, so it is left alone. Delete it to get generated types.`,
        );
        return [];
      }
      const { text, marks } = emitTypes(outline.configs, outline.source, this.#tagsSpecifier(file));
      const fresh = { marks, text: `${text}//# sourceMappingURL=${encodeURI(basename(path))}.map\n` };
      const kept = current && asReformatted(fresh, current);
      return kept ? mapChanges(path, kept) : [{ path, content: fresh.text }, ...mapChanges(path, fresh)];
    });
  }

  /** Returns whether it worked. A failure is a warning, because the build does not need types. */
  apply({ path, content, isMap }: Change, warn: Warn): boolean {
    try {
      if (content === undefined) rmSync(path, { force: true });
      else writeFileSync(path, content);
      return true;
    } catch (error) {
      if (isMap) return true;
      const reason = (error as NodeJS.ErrnoException).code;
      warn(
        `Cannot update ${this.#project.nameOf(path)} (${reason}). Make its folder writable, or set dts: false.`,
      );
      return false;
    }
  }

  #usesArbitraryName(file: string, warn: Warn): boolean {
    const { allowsArbitraryExtensions, isNodeResolution } = lookupFor(file);
    if (isNodeResolution && !allowsArbitraryExtensions) {
      warn(
        'Under nodenext, TypeScript finds the types of a config only with "allowArbitraryExtensions": true in tsconfig.json.',
      );
    }
    return allowsArbitraryExtensions;
  }

  #tagsSpecifier(file: string): string | undefined {
    const module = this.#project.tags.path;
    // TypeScript finds `tags.ts` behind `tags.js` under every kind of module resolution.
    const path = module && toPosix(relative(dirname(file), module)).replace(/\.([cm]?)tsx?$/, ".$1js");
    return path && (path.startsWith("../") ? path : `./${path}`);
  }
}
