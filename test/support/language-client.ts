// Shared by the tests of the language server and by the benchmark.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  type Diagnostic,
  type PublishDiagnosticsParams,
  type TextDocumentContentChangeEvent,
} from "vscode-languageserver-protocol/node";

/** Starts `nero lsp` as an editor does. Files are named from `root`. */
export async function startClient(
  cli: string,
  root: string,
  { env = process.env, flags = ["--stdio"] } = {},
) {
  const server = spawn(process.execPath, [cli, "lsp", ...flags], { cwd: root, env });
  const exit = once(server, "close");
  const output = { stdout: "", stderr: "" };
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const published = new Map<string, PublishDiagnosticsParams>();
  const listeners = new Set<() => void>();
  const versions = new Map<string, number>();
  connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
    published.set(params.uri, params);
    for (const listener of listeners) listener();
  });
  connection.listen();
  for (const stream of ["stdout", "stderr"] as const)
    server[stream].on("data", (chunk) => {
      output[stream] += chunk;
    });

  const uriOf = (file: string) => pathToFileURL(`${root}/${file}`).href;
  const next = (file: string) => {
    versions.set(file, (versions.get(file) ?? 0) + 1);
    return { uri: uriOf(file), version: versions.get(file) };
  };

  /** The diagnostics of a file's latest text, once they are as wanted. */
  function diagnostics(file: string, isWanted = (_: Diagnostic[]): unknown => true) {
    return new Promise<Diagnostic[]>((resolve, reject) => {
      const listener = () => {
        const last = published.get(uriOf(file));
        if (
          !last ||
          (last.version ?? versions.get(file)) !== versions.get(file) ||
          !isWanted(last.diagnostics)
        )
          return;
        listeners.delete(listener);
        resolve(last.diagnostics);
      };
      listeners.add(listener);
      listener();
      exit.then(() => reject(new Error(`The server has ended.\n${output.stderr}`)));
    });
  }

  const initialized = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uriOf(""),
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  return {
    initialized,
    output,
    server,
    exit,
    uriOf,
    diagnostics,
    async open(file: string, text: string) {
      await connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...next(file), languageId: "yaml", text },
      });
      return diagnostics(file);
    },
    async change(file: string, change: TextDocumentContentChangeEvent) {
      await connection.sendNotification("textDocument/didChange", {
        textDocument: next(file),
        contentChanges: [change],
      });
      return diagnostics(file);
    },
    notify: (method: string, file: string) =>
      connection.sendNotification(`textDocument/${method}`, { textDocument: { uri: uriOf(file) } }),
    request: (method: string, file: string, params: object) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(file) }, ...params }),
    async stop() {
      if (server.exitCode === null) {
        await connection.sendRequest("shutdown");
        await connection.sendNotification("exit");
      }
      const [code] = await exit;
      connection.dispose();
      return code;
    },
  };
}
