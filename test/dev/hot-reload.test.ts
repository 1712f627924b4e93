import react from "@vitejs/plugin-react";
import { expect, test } from "vitest";
import { browserTest } from "../support/browser.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, PAGE } from "../support/project.ts";

const PLAIN = 'import { title } from "./app.nero.yml"; window.result = title;';
const ACCEPTING = `${PLAIN} import.meta.hot.accept("./app.nero.yml", (module) => { if (module) window.result = module.title; });`;

async function open(main, yaml = "title: one", files = {}) {
  const project = createProject({ "index.html": PAGE, "main.js": main, "app.nero.yml": yaml, ...files });
  const dev = await startDev(project);
  const page = await dev.open();
  return { project, dev, page };
}

browserTest("an edit reaches an accepting importer, and the page keeps its state", async () => {
  const { project, dev, page } = await open(ACCEPTING);
  await dev.edit("app.nero.yml", "title: two");
  await page.result("two");

  project.write("app.nero.yml.tmp", "title: saved atomically");
  project.rename("app.nero.yml.tmp", "app.nero.yml");
  await page.result("saved atomically");
  expect(page.seen).toMatchObject({ loads: 1, errors: [] });
});

browserTest("the page reloads where nothing accepts", async () => {
  const { dev, page } = await open(PLAIN);
  await dev.edit("app.nero.yml", "title: two");
  await page.result("two");
  expect(dev.sent.client).toEqual(["full-reload"]);
});

browserTest("a React component keeps its state", async () => {
  const project = createProject(
    {
      "index.html": PAGE,
      "app.nero.yml": "title: one",
      "main.js": `import { createElement } from "react"; import { createRoot } from "react-dom/client"; import { App } from "./app.jsx";
        createRoot(document.body.appendChild(document.createElement("div"))).render(createElement(App));`,
      "app.jsx": `import { useState } from "react"; import { title } from "./app.nero.yml";
        export function App() { const [count, setCount] = useState(0); return <button onClick={() => setCount(count + 1)}>{title} {count}</button>; }`,
    },
    { packages: ["nero", "react", "react-dom"] },
  );
  const dev = await startDev(project, {}, { plugins: [react()] });
  const page = await dev.open();
  await page.click("text=one 0");
  await dev.edit("app.nero.yml", "title: two");
  await page.waitForSelector("text=two 1");
  expect(page.seen.loads).toBe(1);
});

test("an environment hears only of edits that change its output", async () => {
  const yaml = (parts) => {
    const { comment = "", title = "one", token = "a", other = "x" } = parts;
    return `${comment}development:\n  title: !env [VITE_TITLE, ${title}]\n  token: !env [TOKEN, ${token}]\nproduction:\n  title: ${other}`;
  };
  const dev = await startDev(createProject({ "app.nero.yml": yaml({}) }));
  const load = async () =>
    (await Promise.all([dev.ssr("/app.nero.yml"), dev.request("/app.nero.yml?import")]))[0];
  await load();

  await dev.edit("app.nero.yml", yaml({ comment: "# moves every line\n" }));
  await dev.edit("app.nero.yml", yaml({ other: "y" }));
  expect(dev.sent).toEqual({ client: [], ssr: [] });

  await dev.edit("app.nero.yml", yaml({ token: "b" }));
  expect(dev.sent).toEqual({ client: [], ssr: ["full-reload"] });
  expect((await load()).token).toBe("b");

  await dev.edit("app.nero.yml", yaml({ token: "b", title: "two" }));
  expect(dev.sent.client).toEqual(["full-reload"]);
  expect((await load()).title).toBe("two");
});

test.each([
  ["the module runner", (dev) => dev.ssr()],
  ["ssrLoadModule", (dev) => dev.vite.ssrLoadModule("/main.js")],
])("the next SSR request through %s sees an edit", async (_, load) => {
  const dev = await startDev(
    createProject({ "app.nero.yml": "a: 1", "main.js": 'export { a } from "./app.nero.yml";' }),
  );
  expect((await load(dev)).a).toBe(1);
  await dev.edit("app.nero.yml", "a: 2");
  expect((await load(dev)).a).toBe(2);
});

test("a config outside the root is watched too", async () => {
  const file = "../linked/app.nero.yml";
  const project = createProject({ [file]: "a: 1", "main.js": `export { a } from "${file}";` });
  const dev = await startDev(project);
  expect((await dev.ssr()).a).toBe(1);
  await until(() => project.path("../linked") in dev.vite.watcher.getWatched());
  await dev.edit(file, "a: 2");
  expect((await dev.ssr()).a).toBe(2);
});

browserTest.each([
  ["an accepting", ACCEPTING],
  ["a plain", PLAIN],
])(
  "a typo shows the overlay without private values, and undoing it recovers %s importer",
  async (_, main) => {
    const good = "key: !secret MARKER\ntitle: one\ntoken: !env [TOKEN, MARKER] # MARKER";
    const { dev, page } = await open(main, good);
    await dev.edit("app.nero.yml", good.replace("one", "!evn TITLE"));
    const overlay = page.locator("vite-error-overlay");
    expect(await overlay.locator(".file").textContent()).toContain("app.nero.yml:2:");
    expect(await overlay.locator(".frame").textContent()).toContain("2 | title: !evn TITLE");
    expect(page.seen.frames.join()).toContain("!evn");
    expect(
      page.seen.frames.join() + (await dev.request("/app.nero.yml?import")).body + dev.log(),
    ).not.toContain("MARKER");

    await dev.edit("app.nero.yml", good);
    await overlay.waitFor({ state: "detached" });
    await page.result("one");
  },
);

browserTest("a named import of a server-only key is explained, and making it public recovers", async () => {
  const { dev, page } = await open(PLAIN, "title: !env [TITLE, one]");
  expect(await page.locator("vite-error-overlay .message").textContent()).toContain('"title" is server-only');
  await dev.edit("app.nero.yml", "title: !env [VITE_TITLE, one]");
  expect(await page.result()).toBe("one");
});

browserTest("a file can be deleted, created again and renamed", async () => {
  const { project, dev, page } = await open(PLAIN);
  await dev.ssr("/app.nero.yml");
  await dev.change("app.nero.yml", () => project.remove("app.nero.yml"));
  await expect(dev.ssr("/app.nero.yml")).rejects.toThrow("app.nero.yml");
  await page.locator("vite-error-overlay").waitFor();

  await dev.edit("app.nero.yml", "title: again");
  await page.result("again");
  expect((await dev.ssr("/app.nero.yml")).title).toBe("again");

  await dev.change("new.nero.yml", () => project.rename("app.nero.yml", "new.nero.yml"));
  await page.locator("vite-error-overlay").waitFor();
  await dev.edit("main.js", PLAIN.replace("app.", "new."));
  await page.result("again");
});

test("changing or removing a line of .env takes effect, and process.env is left alone", async () => {
  const project = createProject({
    "app.nero.yml": "a: !env [NERO_A, none]\nb: !env [VITE_NERO_B, none]",
    ".env": "NERO_A=1\nVITE_NERO_B=2",
  });
  const dev = await startDev(project);
  expect((await dev.ssr("/app.nero.yml")).default).toEqual({ a: "1", b: "2" });
  expect(process.env.NERO_A).toBeUndefined();
  await dev.restartWith(".env", "NERO_A=3");
  expect((await dev.ssr("/app.nero.yml")).default).toEqual({ a: "3", b: "none" });
  await dev.restartWith(".env", "VITE_NERO_B=now-public");
  expect((await dev.ssr("/app.nero.yml")).a).toBe("none");
  expect((await dev.request("/app.nero.yml?import")).body).toContain("now-public");
});

test("an edit to nero.config.js takes effect", async () => {
  const project = createProject({
    "app.nero.yml": "a: 1\nb: 2",
    "nero.config.js": 'export default { root: "a" };',
  });
  const dev = await startDev(project);
  expect((await dev.ssr("/app.nero.yml")).default).toBe(1);
  await dev.restartWith("nero.config.js", 'export default { root: "b" };');
  expect((await dev.ssr("/app.nero.yml")).default).toBe(2);
});
