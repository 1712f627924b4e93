import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { browserTest, openPage } from "./support/browser.ts";
import { cleanEnv, REPOSITORY } from "./support/project.ts";

const cwd = `${REPOSITORY}/playground`;

beforeAll(() => void execFileSync("npm", ["run", "build"], { cwd, env: cleanEnv(), stdio: "pipe" }));

async function visit(args, env) {
  const server = spawn(
    process.execPath,
    [`${REPOSITORY}/node_modules/jiti/lib/jiti-cli.mjs`, "server.ts", ...args],
    {
      cwd,
      env: cleanEnv({ PORT: "0", ...env }),
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  let warnings = "";
  server.stderr.on("data", (chunk) => {
    warnings += chunk;
  });
  onTestFinished(() => server.kill() && once(server, "exit"));
  for await (const line of createInterface({ input: server.stdout })) {
    const url = /playground: (\S+)/.exec(line)?.[1];
    if (!url) continue;
    const page = await openPage(url);
    await page.waitForSelector("main[data-hydrated=true]");
    return Object.assign(page, {
      warnings: () => warnings,
      row: (key) => page.locator(`tr[data-key="${key}"] td`).allTextContents(),
    });
  }
  throw new Error(`The playground did not start: ${warnings}`);
}

browserTest.each([
  ["in dev", ["--dev"], "debug"],
  ["as a production build", [], "warn"],
])("the playground hydrates %s, with secrets on the server alone", async (_, args, level) => {
  const page = await visit(args, { DATABASE_LOGIN: "shop:hunter2" });
  expect(await page.row("log_level")).toEqual([`"${level}"`, `"${level}"`]);
  expect(await page.row("session")).toEqual(["7200", "7200"]);
  expect(await page.row("upload_limit")).toEqual(["10000000", "10000000"]);
  expect(await page.row("storage")).toEqual(["••••••••", "server only"]);
  expect(await page.row("mailer")).toEqual(["••••••••", "server only"]);
  expect(await page.row("database.url")).toEqual(["••••••••", "server only"]);
  expect(page.seen.errors).toEqual([]);

  const bodies = page.seen.requests.map(async (path) => (await fetch(new URL(path, page.url()))).text());
  expect((await Promise.all(bodies)).join()).not.toMatch(/hunter2|letmein|correct-horse/);
  expect(page.warnings()).not.toContain("[nero]");
});

browserTest("the same build renders and hydrates with a changed public variable", async () => {
  const page = await visit([], { VITE_GREETING: "Hello </script>", VITE_REFRESH_MINUTES: "2" });
  expect(await page.row("greeting")).toEqual(['"Hello </script>"', '"Hello </script>"']);
  expect(await page.row("refresh")).toEqual(["120", "120"]);
  expect(page.seen.errors).toEqual([]);
});

test("the playground's client build holds none of its secrets", () => {
  const args = [`${REPOSITORY}/dist/cli.js`, "scan", "dist/client", "--mode", "production"];
  expect(`${execFileSync(process.execPath, args, { cwd, env: cleanEnv() })}`).toMatch(
    /Looked for 2 .*nothing found/,
  );
});
