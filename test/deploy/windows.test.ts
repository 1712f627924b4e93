import { expect, inject, test, vi } from "vitest";
import { installProgram } from "../support/conda.ts";
import { createProject, PAGE } from "../support/project.ts";
import { startWine } from "./wine.ts";

const APP = {
  "package.json": { type: "module" },
  ".env": "SECRET=MARKER-from-env\r\nVITE_API=/from-env\r\n",
  "nero.config.ts": 'export default { tags: "./tags.ts" };',
  "tags.ts": "export default { twice: ([n]: number[]): number => n * 2 };",
  "config/app.nero.yml":
    "# MARKER\r\napi: !env VITE_API\r\nsecret: !env SECRET\r\ntwice: !twice [!env/integer [VITE_N, 2]]\r\nmail: !include ./mail.yml\r\n",
  "config/mail.yml": "host: localhost # MARKER",
  "index.html": PAGE.replace("/main.js", "/src/main.js"),
  "src/main.js": 'import config from "../config/app.nero.yml"; console.log(JSON.stringify(config));',
  "src/deep/direct.js": "process.env.DIRECT",
  "vite.config.js": 'import nero from "nero/vite"; export default { plugins: [nero()] };',
  "dev.js": `import { renameSync, writeFileSync } from "node:fs"; import { createServer } from "vite";
    const stop = { name: "stop", configureServer: ({ middlewares }) => void middlewares.use("/stop", (_, response) => response.end(() => vite.close())) };
    const vite = await createServer({ logLevel: "silent", plugins: [stop], server: { host: "127.0.0.1", port: 0 } });
    await vite.listen();
    const server = (await vite.environments.ssr.runner.import("/config/app.nero.yml")).default;
    writeFileSync("draft.json", JSON.stringify({ url: vite.resolvedUrls.local[0], server }));
    renameSync("draft.json", "started.json");`,
};
const ATTEMPTS = [
  ...["", "?raw", "?import", "?import&raw"].map((query) => `config/app.nero.yml${query}`),
  "config/mail.yml",
  "CONFIG/App.Nero.yml",
  "config%5Capp.nero.yml",
  "@fs/C:/my%20app/config/app.nero.yml",
  "@fs/c:/my%20app/config/mail.yml",
];
const VALUES = { api: "/from-env", secret: "MARKER-from-env", twice: 4, mail: { host: "localhost" } };

test("the tarball works on Windows' Node, in a folder with a space in its name", async () => {
  const project = createProject({}, { packages: [] });
  const wine = await startWine(project);
  const folder = "../wine/drive_c/my app";
  const cwd = project.path(folder);
  for (const [file, content] of Object.entries(APP)) project.write(`${folder}/${file}`, content);
  const flags = [
    "--force",
    "--ignore-scripts",
    "--os=win32",
    "--cpu=x64",
    "--no-audit",
    "--no-fund",
    "--prefer-offline",
  ];
  await project.must("npm", ["install", ...flags, inject("tarball"), "vite@8"], { cwd });
  await installProgram(project.path("../wine/drive_c/nodejs"), "nodejs=20", "--platform", "win-64");

  async function node(args, env) {
    const { code, output } = await wine([String.raw`C:\nodejs\node.exe`, ...args], { cwd, env });
    expect(code, output).toBe(0);
    return output;
  }
  const vite = (...args) => node([String.raw`node_modules\vite\bin\vite.js`, ...args]);
  const nero = (args, env) => node([String.raw`node_modules\nero\dist\cli.js`, ...args], env);
  expect(await node(["-p", "process.platform + process.cwd()"])).toBe("win32C:\\my app\n");

  await vite("build");
  expect(project.readAll(`${folder}/dist`)).toContain("/from-env");
  expect(project.readAll(`${folder}/dist`)).not.toContain("MARKER");
  await vite("build", "--ssr", "src/main.js", "--outDir", "server");
  expect(JSON.parse(await node([String.raw`server\main.js`], { SECRET: "s" }))).toEqual({
    ...VALUES,
    secret: "s",
  });
  expect(JSON.parse(await node(["--import", "nero/register", String.raw`src\main.js`]))).toEqual(VALUES);

  // Under Wine, Node can listen but not connect, so the requests come from here.
  const running = node(["dev.js"]);
  await Promise.race([
    running,
    vi.waitUntil(() => project.has(`${folder}/started.json`), { timeout: 300_000 }),
  ]);
  const { url, server } = JSON.parse(project.read(`${folder}/started.json`));
  const get = async (path) => (await fetch(url + path)).text();
  expect(server).toEqual(VALUES);
  expect(await get("config/app.nero.yml?import")).toContain("/from-env");
  for (const path of ATTEMPTS) expect(await get(path), path).not.toContain("MARKER");
  await get("stop");
  await running;

  for (const pattern of ["config/*.nero.yml", String.raw`config\*.nero.yml`])
    expect(await nero(["check", pattern])).toBe("ok config/app.nero.yml: 3 variables\n");
  expect(await nero(["extract", String.raw`src\**\*.js`])).toContain("src/deep/direct.js:1");
  await nero(["types", "--check"]);
  expect(await nero(["scan", "dist"])).toContain("Looked for 1 sensitive text");
  await nero(["inject", "dist"], { VITE_API: "/deployed" });
  expect(project.read(`${folder}/dist/index.html`)).toContain('{"VITE_API":"/deployed"}');
});
