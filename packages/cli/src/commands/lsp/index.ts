import { NeroError } from "@nero/project";
import type { InitializeResult, Position, TextDocumentIdentifier } from "vscode-languageserver/node";
import { createConnection, TextDocumentSyncKind } from "vscode-languageserver/node";
import { version } from "../../../../../package.json" with { type: "json" };
import { type ExitCode, FINE } from "../../outcome.ts";
import { optionsOf, type ProjectFlags } from "../../workspace/configs.ts";
import { Publisher } from "./diagnostics/publisher.ts";
import { Documents, pathOf } from "./documents.ts";
import { claimProcess } from "./process.ts";
import { Projects } from "./projects/index.ts";
import { complete } from "./requests/completion.ts";
import type { Cursor } from "./requests/cursor.ts";
import { inlayHints } from "./requests/hints.ts";
import { hover } from "./requests/hover.ts";
import { definitions, references } from "./requests/navigation.ts";

const ABILITIES: InitializeResult = {
  serverInfo: { name: "nero", version },
  capabilities: {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ["!", "/", ".", "[", "{", " "] },
    definitionProvider: true,
    referencesProvider: true,
    codeActionProvider: { codeActionKinds: ["quickfix"] },
    inlayHintProvider: true,
  },
};

/** Starts the language server, which runs until the editor ends it or goes away. */
export function lsp(flags: ProjectFlags): ExitCode {
  const connection = createConnection(process.stdin, claimProcess());
  const documents = new Documents(connection);
  const projects = new Projects(documents, optionsOf(flags));
  const publisher = new Publisher(connection, documents, projects);

  /** What keeps a request from being answered is a problem of the file or the project, and diagnostics show that. */
  async function at<Answer>(
    { uri }: TextDocumentIdentifier,
    position: Position,
    answer: (cursor: Cursor) => Answer,
  ): Promise<Answer | null> {
    try {
      const path = pathOf(uri);
      if (!documents.texts.has(path)) return null;
      const edited = await projects.of(path);
      return edited.run(() => answer({ edited, documents, path, position })) ?? null;
    } catch (error) {
      if (!(error instanceof NeroError)) console.error(error);
      return null;
    }
  }

  connection.onInitialize(({ capabilities }) => {
    if (capabilities.workspace?.inlayHint?.refreshSupport)
      publisher.onStartOver = () => void connection.languages.inlayHint.refresh();
    return ABILITIES;
  });
  connection.onHover(({ textDocument, position }) => at(textDocument, position, hover));
  connection.onCompletion(({ textDocument, position }) => at(textDocument, position, complete));
  connection.onDefinition(({ textDocument, position }) => at(textDocument, position, definitions));
  connection.onReferences(({ textDocument, position, context }) =>
    at(textDocument, position, (cursor) => references(cursor, context.includeDeclaration)),
  );
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    at(textDocument, range.start, (cursor) => inlayHints(cursor, range)),
  );
  connection.onCodeAction(({ textDocument, range }) => publisher.fixesIn(textDocument.uri, range));
  connection.listen();
  return FINE;
}
