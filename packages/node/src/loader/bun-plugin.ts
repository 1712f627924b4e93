import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compiler } from "./compiler.ts";
import { CANDIDATE, idOfPath, VIRTUAL } from "./ids.ts";

interface Builder {
  onResolve(
    options: { filter: RegExp; namespace?: string },
    run: (args: { path: string; importer: string }) => object | undefined,
  ): void;
  onLoad(options: { filter: RegExp; namespace: string }, run: (args: { path: string }) => object): void;
}

declare const Bun: {
  plugin(plugin: { name: string; setup(builder: Builder): void }): void;
  resolveSync(specifier: string, folder: string): string;
};

export function addBunPlugin(): void {
  let isFinding = false;

  // Asked for a path, Bun calls this plugin again.
  function find(path: string, importer: string): string {
    isFinding = true;
    try {
      return Bun.resolveSync(path, dirname(importer));
    } finally {
      isFinding = false;
    }
  }

  function resolve(specifier: string, importer: string): object | undefined {
    if (isFinding) return undefined;
    const id = idOfPath(specifier, importer, (path) => find(path, importer));
    return compiler().codeOf(id) === undefined ? undefined : { path: id, namespace: "nero" };
  }

  Bun.plugin({
    name: "nero",
    setup(builder: Builder): void {
      builder.onResolve({ filter: CANDIDATE }, ({ path, importer }) => resolve(path, importer));
      builder.onResolve({ filter: /^nero$/, namespace: "virtual" }, ({ importer }) =>
        resolve(VIRTUAL, importer),
      );
      builder.onLoad({ filter: /./, namespace: "nero" }, ({ path }) => ({
        contents: compiler().codeOf(path),
        loader: "js",
      }));
      // Bun shows a plugin no specifier without an extension, such as an alias. This hook cannot decline a file.
      builder.onLoad({ filter: /\.nero\.ya?ml$/i, namespace: "file" }, ({ path }) => {
        const contents = compiler().codeOf(pathToFileURL(path).href);
        return contents
          ? { contents, loader: "js" }
          : { contents: readFileSync(path, "utf8"), loader: "yaml" };
      });
    },
  });
}
