import { execSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startClient } from "../support/language-client.ts";
import { cleanEnv, createProject } from "../support/project.ts";

export const APP = "app.nero.yml";
const CURSOR = "‸";
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };

let installed: string | undefined;

/** The command of an install from the tarball. It lies beside that, and is removed with it. */
function packedCli() {
  if (!installed) {
    installed = mkdtempSync(join(dirname(inject("tarball")), "lsp-"));
    writeFileSync(join(installed, "package.json"), "{}");
    execSync(`npm install --no-audit --no-fund --prefer-offline "${inject("tarball")}"`, {
      cwd: installed,
      stdio: "pipe",
    });
  }
  return join(installed, "node_modules/nero/dist/cli.js");
}

/** A project, and an editor on it. In a text that is typed, `‸` is the cursor. */
export async function openEditor(files = {}, { env = {}, flags = undefined } = {}) {
  const project = createProject(files);
  const client = await startClient(packedCli(), project.root, { env: cleanEnv(env), flags });
  onTestFinished(() => client.stop());
  const texts = new Map();
  const documentOf = (file) => TextDocument.create(file, "yaml", 0, texts.get(file) ?? project.read(file));

  function type(text, file = APP) {
    const isOpen = texts.has(file);
    texts.set(file, text.replace(CURSOR, ""));
    return isOpen ? client.change(file, { text: texts.get(file) }) : client.open(file, texts.get(file));
  }

  async function ask(method, text, file = APP, params = {}) {
    await type(text, file);
    return client.request(method, file, {
      position: documentOf(file).positionAt(text.indexOf(CURSOR)),
      ...params,
    });
  }

  async function offers(text, file) {
    const answer = await ask("completion", text, file);
    return answer.items ?? answer;
  }

  /** `file:line text`, with lines counted from 1. */
  function placeOf({ uri, range }) {
    const file = relative(project.root, fileURLToPath(uri)).replaceAll("\\", "/");
    return `${file}:${range.start.line + 1} ${documentOf(file).getText(range)}`.trim();
  }

  return {
    project,
    client,
    type,
    ask,
    open: (file) => type(project.read(file), file),
    close: (file) => texts.delete(file) && client.notify("didClose", file),
    /** The severity and code of each diagnostic, and the text that it underlines. */
    underlined: (diagnostics, file = APP) =>
      diagnostics
        .toSorted((a, b) => a.range.start.line - b.range.start.line)
        .map(({ severity, code, range }) => [
          ["error", "warning", "note"][severity - 1],
          code,
          documentOf(file).getText(range),
        ]),
    hover: async (text, file) => (await ask("hover", text, file))?.contents.value,
    offers,
    labels: async (text, file) => (await offers(text, file)).map(({ label }) => label),
    /** The text after a completion is accepted. */
    async completed(text, label) {
      const item = (await offers(text)).find((item) => item.label === label);
      return item && TextDocument.applyEdits(documentOf(APP), [item.textEdit]);
    },
    definitions: async (text, file) => (await ask("definition", text, file)).map(placeOf),
    references: async (text, file, includeDeclaration = false) =>
      (await ask("references", text, file, { context: { includeDeclaration } })).map(placeOf).sort(),
    /** The text after each quick fix of a file. */
    async fixed(file = APP) {
      const actions = await client.request("codeAction", file, {
        range: EVERYTHING,
        context: { diagnostics: [] },
      });
      return actions.map(({ edit }) =>
        TextDocument.applyEdits(documentOf(file), edit.changes[client.uriOf(file)]),
      );
    },
    /** Each hint, after the text of its line that comes before it. */
    async hints(file = APP) {
      const hints = await client.request("inlayHint", file, { range: EVERYTHING });
      return hints.map(({ position, label }) => {
        const before = documentOf(file).getText({ start: { ...position, character: 0 }, end: position });
        return `${before.trim()} ${label}`;
      });
    },
  };
}
