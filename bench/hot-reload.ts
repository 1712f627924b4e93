import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import nero from "nero/vite";
import { createServer } from "vite";
import { parse } from "yaml";
import { launchChromium, obtainChromium } from "../test/support/chromium.ts";
import { configText } from "./configs.ts";
import { createFolder } from "./folders.ts";
import { medianRatio, milliseconds, type Table, times } from "./report.ts";

const WARM_UPS = 10;
const ROUNDS = 40;
const yaml = (seed: number): string => configText(100, seed);
const json = (seed: number): string => JSON.stringify(parse(yaml(seed)), null, 2);

export async function hotReload(): Promise<Table> {
  const root = createFolder({
    "index.html": '<script type="module" src="/src/main.js"></script>',
    "src/app.nero.yml": yaml(0),
    "src/app.json": json(0),
    "src/main.js": `import "./app.nero.yml"; import "./app.json";
      const show = (module) => { document.body.textContent = module.service0.name; console.log("updated"); };
      import.meta.hot.accept("./app.nero.yml", show);
      import.meta.hot.accept("./app.json", show);`,
  });
  const server = { host: "127.0.0.1", port: 0 };
  const vite = await createServer({
    root,
    cacheDir: ".cache",
    logLevel: "silent",
    plugins: [nero()],
    server,
  });
  const browser = await launchChromium(obtainChromium());
  try {
    const page = await browser.newPage();
    await page.goto((await vite.listen()).resolvedUrls?.local[0] ?? "");

    async function save(file: string, text: string): Promise<number> {
      // The watcher drops a change that closely follows another.
      await setTimeout(120);
      const updated = page.waitForEvent("console", (message) => message.text() === "updated");
      const start = performance.now();
      writeFileSync(join(root, "src", file), text);
      await updated;
      return performance.now() - start;
    }

    const ours: number[] = [];
    const theirs: number[] = [];
    for (let seed = 1; seed <= WARM_UPS + ROUNDS; seed++) {
      ours.push(await save("app.nero.yml", yaml(seed)));
      theirs.push(await save("app.json", json(seed)));
    }
    for (const samples of [ours, theirs]) samples.splice(0, WARM_UPS);
    return {
      title: "From a save to the updated page, 100 lines",
      columns: ["Nero", "JSON", "Nero / JSON"],
      rows: [[milliseconds(ours), milliseconds(theirs), times(medianRatio(ours, theirs))]],
    };
  } finally {
    await Promise.all([browser.close(), vite.close()]);
  }
}
