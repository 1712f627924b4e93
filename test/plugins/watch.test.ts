import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { cleanEnv, createProject, printer, REPOSITORY } from "../support/project.ts";

const report = `{ name: "report", writeBundle(_, bundle) { console.log("built " + JSON.stringify(bundle["main.js"].code)); } }`;
const watchers = [
  {
    name: "rollup --watch",
    args: ["rollup/dist/bin/rollup", "--config", "--watch"],
    file: "rollup.config.js",
    config: `import nero from "nero/rollup";
      export default { input: "main.js", output: { dir: "dist" }, watch: { clearScreen: false }, plugins: [nero({ tags: "./tags.js" }), ${report}] };`,
  },
  {
    name: "vite build --watch",
    args: ["vite/bin/vite.js", "build", "--ssr", "main.js", "--watch"],
    file: "vite.config.js",
    config: `import nero from "nero/vite"; export default { plugins: [nero({ tags: "./tags.js" }), ${report}] };`,
  },
];

test.each(watchers)(
  "$name rebuilds after an edit, a typo, a change to an included file and a change to the tags",
  async ({ args: [bin, ...args], file, config }) => {
    const project = createProject({
      [file]: config,
      "main.js": printer(),
      "app.nero.yml": "a: !tag one",
      "tags.js": 'import { mark } from "./mark.js"; export default { tag: ([text]) => mark + text };',
      "mark.js": 'export const mark = "first-";',
    });
    const child = spawn(process.execPath, [`${REPOSITORY}/node_modules/${bin}`, ...args], {
      cwd: project.root,
      env: cleanEnv(),
    });
    onTestFinished(() => child.kill() && once(child, "exit"));
    const streams = [child.stdout, child.stderr].map((input) => createInterface({ input }));

    // Neither tool says when its watcher is armed, so a save is repeated until it has been seen.
    function saveUntil(text, name, content) {
      const saving = name && setInterval(() => project.write(name, content), 300);
      return new Promise((resolve) => {
        for (const stream of streams) stream.on("line", (line) => line.includes(text) && resolve(line));
      }).finally(() => clearInterval(saving));
    }

    await saveUntil("first-one");
    await saveUntil("first-two", "app.nero.yml", "a: !tag two\nb: 1");
    expect(project.read("app.nero.yml.d.ts")).toContain("readonly b: number");
    await saveUntil("Unknown tag !tga", "app.nero.yml", "a: !tga three");
    await saveUntil("first-three", "app.nero.yml", "a: !tag three");
    await saveUntil("!include fails for part.yml", "app.nero.yml", "a: !include part.yml");
    await saveUntil("first-four", "part.yml", "!tag four");
    await saveUntil("first-five", "part.yml", "!tag five");
    expect(await saveUntil("second-", "mark.js", 'export const mark = "second-";')).toContain("second-five");
  },
);
