// The extension declares no language of its own. A config stays YAML, for highlighting and for other extensions.
import { commands, type ExtensionContext, type TextDocument, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { commandFor, hasServer, NODE } from "./installs.ts";

const CONFIG_NAME = /\.nero\.ya?ml$/i;
const AFTERWARDS = 'and run the command "Nero: Restart the language server".';

/** A server for each copy of Nero, or the reason why it has none. */
const servers = new Map<string, Promise<LanguageClient | string>>();
const said = new Set<string>();

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    workspace.onDidOpenTextDocument(serve),
    commands.registerCommand("nero.restart", restart),
  );
  workspace.textDocuments.forEach(serve);
}

export async function deactivate(): Promise<void> {
  const running = [...servers.values()];
  servers.clear();
  said.clear();
  for (const server of await Promise.all(running)) if (typeof server !== "string") await server.dispose();
}

async function restart(): Promise<void> {
  await deactivate();
  workspace.textDocuments.forEach(serve);
}

/** Any YAML file may be a config or be included by one, but only one that is named so is worth a complaint. */
async function serve(document: TextDocument): Promise<void> {
  if (document.languageId !== "yaml" || !isTrusted(document)) return;
  const command = commandFor(document.fileName);
  if (command && !servers.has(command)) servers.set(command, start(command));
  const outcome =
    (await servers.get(command ?? "")) ?? `Nero is not installed in this project. Install it, ${AFTERWARDS}`;
  if (typeof outcome !== "string" || !CONFIG_NAME.test(document.fileName) || said.has(outcome)) return;
  said.add(outcome);
  void window.showWarningMessage(outcome);
}

/** The manifest keeps the extension out of a workspace that is not trusted. That says nothing of a file outside it. */
function isTrusted({ uri }: TextDocument): boolean {
  return uri.scheme === "file" && !!workspace.getWorkspaceFolder(uri);
}

async function start(command: string): Promise<LanguageClient | string> {
  try {
    if (!(await hasServer(command)))
      return `This project's Nero is too old to have a language server. Update it, ${AFTERWARDS}`;
    const client = new LanguageClient(
      "nero",
      "Nero",
      { command: NODE.command, args: [command, "lsp"], options: { env: NODE.env } },
      {
        documentSelector: [
          { scheme: "file", language: "yaml" },
          { scheme: "file", pattern: "**/{.env,.env.*}" },
        ],
        middleware: {
          // A server ignores all that concerns a file which it was not given.
          async didOpen(document, next): Promise<void> {
            if (isTrusted(document) && commandFor(document.fileName) === command) await next(document);
          },
        },
      },
    );
    await client.start();
    return client;
  } catch (error) {
    return `This project's Nero does not start. Install it again, ${AFTERWARDS} ${(error as Error).message}`;
  }
}
