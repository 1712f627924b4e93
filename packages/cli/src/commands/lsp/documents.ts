// Between the editor's terms and the compiler's. Both count columns in UTF-16 units, so only the first line and column differ.
import { basename, dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { realPathOf, type SourceFile, type Span, toPosix } from "@nero/project";
import {
  type Connection,
  type Location,
  type Position,
  type Range,
  TextDocuments,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

/** The files that are open in the editor. */
export class Documents {
  /** By path, saved or not. */
  readonly texts: Map<string, string> = new Map();
  /** Hears that a text was opened or edited. */
  onEdit: (path: string) => void = () => {};
  /** Hears that a text was saved or closed. */
  onSettle: () => void = () => {};
  readonly #synced = new TextDocuments(TextDocument);
  readonly #uris = new Map<string, string>();

  constructor(connection: Connection) {
    this.#synced.onDidChangeContent(({ document }) => {
      if (!document.uri.startsWith("file:")) return;
      const path = pathOf(document.uri);
      this.texts.set(path, document.getText());
      this.#uris.set(realPathOf(path), document.uri);
      this.onEdit(path);
    });
    this.#synced.onDidSave(() => this.onSettle());
    this.#synced.onDidClose(({ document }) => {
      if (!document.uri.startsWith("file:")) return;
      this.texts.delete(pathOf(document.uri));
      this.onSettle();
    });
    this.#synced.listen(connection);
  }

  /** The editor may know a file through a link, or spell its address in another way. */
  uriOf(path: string): string {
    return this.#uris.get(realPathOf(path)) ?? pathToFileURL(path).href;
  }

  versionOf(uri: string): number | undefined {
    return this.#synced.get(uri)?.version;
  }

  locationOf(span: Span): Location {
    return { uri: this.uriOf(span.source.path), range: rangeOf(span) };
  }
}

/** Links among the folders are followed, as includes do. The file keeps its name, which may say that it is server-only. */
export function pathOf(uri: string): string {
  const path = fileURLToPath(uri);
  return `${realPathOf(toPosix(dirname(path)))}/${basename(path)}`;
}

export function rangeOf({ source, start, end }: Span): Range {
  return { start: positionOf(source, start), end: positionOf(source, end) };
}

export function positionOf(source: SourceFile, offset: number): Position {
  const { line, column } = source.position(offset);
  return { line: line - 1, character: column - 1 };
}

export function offsetOf(source: SourceFile, { line, character }: Position): number {
  return source.offset({ line: line + 1, column: character + 1 });
}
