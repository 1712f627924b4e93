import { chmodSync, cpSync, readFileSync, statSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { buildClient } from "../support/builds.ts";
import { createProject, PAGE, REPOSITORY } from "../support/project.ts";
import { filesIn } from "../support/weight.ts";
import { SHELLS, shellOf, writeScript } from "./shells.ts";

const seed = 22;
const oneOf = (...items) => fc.constantFrom(...items);
const joined = (piece, maxLength) =>
  fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));

const AWKWARD = joined(
  fc.oneof(
    oneOf(
      '"',
      "'",
      "\\",
      "\\n",
      "\\u0041",
      "</script>",
      "<!--",
      "$(touch pwned)",
      "`touch pwned`",
      "$HOME",
      "&",
    ),
    oneOf(
      "\n",
      "\r\n",
      "\t",
      " ",
      "%s",
      "\\1",
      "*",
      "-n",
      "=",
      "\x01",
      "\x7f",
      "\u00a0",
      "\u2028",
      "größe",
      "😀",
    ),
    fc.string({ unit: "binary", maxLength: 3 }).filter((text) => !text.includes("\0")),
  ),
  8,
);
const padded = (...words) => {
  const space = oneOf("", "", " ", "\n", "\u00a0", "\ufeff");
  return fc.tuple(space, oneOf(...words), space).map((parts) => parts.join(""));
};

async function built(yaml, options) {
  const project = createProject({
    "index.html": PAGE,
    "main.js": 'import config from "./app.nero.yml"; console.log(config);',
    "app.nero.yml": yaml,
  });
  await buildClient(project, options, { build: { sourcemap: false } });
  return project;
}

function snapshot(project, folder) {
  const files = filesIn(project.path(folder));
  return Object.fromEntries(files.map((file) => [file, [statSync(file).mode, readFileSync(file, "latin1")]]));
}

/** Gives a function that runs `nero inject` and the script in each shell, on like copies of `dist`, and compares. */
async function comparison(project) {
  await writeScript(project);
  const shells = SHELLS.map((kind) => [kind, shellOf(project, kind)]);
  async function outcome(run) {
    if (project.has("site")) project.remove("site");
    cpSync(project.path("dist"), project.path("site"), { recursive: true, verbatimSymlinks: true });
    const { code, stdout, stderr } = await run();
    const lines = (text) => text.split("\n").sort();
    return { code, stdout: lines(stdout), stderr: lines(stderr), files: snapshot(project, "site") };
  }
  return async (env) => {
    const expected = await outcome(() => project.nero(["inject", "site"], { env }));
    for (const [kind, sh] of shells)
      expect(await outcome(() => sh(["40-nero.sh", "site"], env)), kind).toEqual(expected);
    return expected;
  };
}

describe("the script agrees with nero inject", () => {
  test("on awkward values", async () => {
    const names = [...Array.from({ length: 20 }, (_, at) => `VITE_${at}`), "root", "block", "file", "IFS_"];
    const project = await built(names.map((name, at) => `key${at}: !env ${name}`).join("\n"), {
      public: names,
    });
    const compare = await comparison(project);
    const variables = fc.record(Object.fromEntries(names.map((name) => [name, AWKWARD])));
    await fc.assert(
      fc.asyncProperty(variables, async (env) => void expect((await compare(env)).code).toBe(0)),
      { seed, numRuns: 15, endOnFailure: true },
    );
    expect(project.has("pwned")).toBe(false);
  });

  test.each([{}, { strict: true, keyAlias: "eu" }])(
    "on what is missing or invalid, with %j",
    async (options) => {
      vi.stubEnv("VITE_BUILT", "1");
      const project = await built(
        `text: !env VITE_TEXT
count: !env/integer [VITE_COUNT, !env/integer VITE_SPARE]
built: !env/integer VITE_BUILT
level: !env/enum { name: VITE_LEVEL, values: [low, "it's <ü>", 1], fallback: low }
branch: !if [!env/bool [VITE_ON, true], !env VITE_YES, !env VITE_NO]
asked: !if [!env? VITE_ASKED, !env VITE_ANSWER, none]`,
        options,
      );
      const compare = await comparison(project);
      const text = padded("", "a", "b");
      const integer = padded(
        "7",
        "-0",
        "+1_000",
        "007",
        "9007199254740991",
        "9007199254740992",
        "1__0",
        "1.0",
        "",
      );
      const variables = fc.record(
        {
          ...Object.fromEntries(
            ["TEXT", "TEXT_EU", "YES", "NO", "ASKED", "ANSWER"].map((name) => [`VITE_${name}`, text]),
          ),
          ...Object.fromEntries(
            ["COUNT", "COUNT_EU", "SPARE", "BUILT"].map((name) => [`VITE_${name}`, integer]),
          ),
          VITE_LEVEL: padded("low", "it's <ü>", "1", "LOW", "1.0", ""),
          VITE_ON: padded("1", "Yes", "T", "off", "N", "0", "maybe", ""),
        },
        { requiredKeys: [] },
      );
      const codes = new Set();
      await fc.assert(
        fc.asyncProperty(variables, async (env) => void codes.add((await compare(env)).code)),
        { seed, numRuns: 30, endOnFailure: true },
      );
      expect(codes).toEqual(new Set([0, 1]));
    },
  );

  test.each([{}, { keyAlias: "eu" }])(
    "on former names, limits and the branches of a !case, with %j",
    async (options) => {
      const project = await built(
        `url: !env { name: VITE_URL, formerly: [VITE_OLD, VITE_OLDER], hint: "Ask Zoë's team" }
workers: !env/integer { name: VITE_WORKERS, min: -2, max: 64, fallback: 4 }
port: !env/port { name: VITE_PORT, min: 80, fallback: 80 }
storage: !case
  - !env/enum { name: VITE_STORAGE, values: [disk, s3], formerly: [VITE_STORE], fallback: disk }
  - { disk: local, s3: !env VITE_BUCKET }
region: !case [!env [VITE_REGION, us], { eu: !env VITE_OFFICER, us: none }]
shards: !case [!env/integer [VITE_SHARDS, 0], { 0: none, 10: !env VITE_TEN }, !env VITE_OTHER]
cache: !case [!env/bool [VITE_CACHE, false], { true: !env VITE_TTL, false: none }]`,
        options,
      );
      const compare = await comparison(project);
      const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
      const texts = ["URL", "OLD", "OLD_EU", "OLDER", "BUCKET", "OFFICER", "TEN", "OTHER", "TTL"];
      const variables = fc.record({
        ...Object.fromEntries(texts.map((name) => [`VITE_${name}`, sometimes(oneOf("", "a"))])),
        VITE_WORKERS: sometimes(padded("-3", "-2", "6_4", "065", "x")),
        VITE_PORT: sometimes(padded("79", "+080", "65535", "65536", "-1", "8__0", "0000000080")),
        VITE_STORAGE: sometimes(padded("", "disk", "s3", "tape")),
        VITE_STORE: sometimes(padded("disk", "s3")),
        VITE_REGION: sometimes(oneOf("eu", "us", " eu", "")),
        VITE_SHARDS: sometimes(padded("-0", "+1_0", "010", "3")),
        VITE_CACHE: sometimes(padded("yes", "OFF")),
      });
      await fc.assert(
        fc.asyncProperty(variables, async (env) => void (await compare(env))),
        { seed, numRuns: 25, endOnFailure: true },
      );
      expect((await compare({ VITE_STORE: "s3" })).stderr.join()).toMatch(/VITE_BUCKET +is not set/);
      expect((await compare({ VITE_OLDER: "a" })).code).toBe(0);
    },
  );

  test("on a manifest of version 1", async () => {
    const manifest = readFileSync(`${REPOSITORY}/test/fixtures/manifest-v1.json`);
    const compare = await comparison(
      createProject({ "dist/index.html": PAGE, "dist/nero-manifest.json": manifest }),
    );
    expect((await compare({ VITE_LEVEL: "x" })).code).toBe(1);
    expect((await compare({ VITE_LEVEL_EU: "low", VITE_URL: "https://a" })).code).toBe(0);
  });

  test("on where the block goes, in any HTML", async () => {
    const html = joined(
      oneOf(
        ...[
          "<!doctype html>",
          "<HTML>",
          "<head>",
          "</head>",
          "<body a='>'>",
          "<svg>",
          '<p title="<script>">',
          "<a b='",
        ],
        ...[
          "<script>",
          "<script type=module>",
          "</script>",
          "</SCRIPT >",
          "<title>",
          "</title>",
          "<script-x>",
          "<script/>",
        ],
        ...[
          '<script id="nero-env">{}</script>',
          "<script id=nero-env>",
          "<template>",
          "</template>",
          "<!--",
          "-->",
        ],
        ...["<!-->", "<", ">", "\n", "\r\n", "\xf6", "text\0", "Verify"],
      ),
      12,
    );
    const project = await built("a: !env VITE_A");
    for (const [at, text] of fc.sample(html, { seed, numRuns: 200 }).entries())
      project.write(`dist/${at}.html`, Buffer.from(text, "latin1"));
    const { stdout } = await (await comparison(project))({ VITE_A: "a" });
    expect(stdout.join()).toMatch(/Left .*into \d{3} pages/);
  });

  test("on odd names, modes, links and compressed copies", async () => {
    const project = await built("a: !env VITE_A");
    for (const name of [
      "a b/it's $x*.HTM",
      ".hidden/-n.html",
      "größe.html",
      "template.txt",
      "node_modules/a.html",
      "../away.html",
    ])
      project.write(`dist/${name}`, PAGE);
    project.write("dist/index.html.gz", "");
    chmodSync(project.path("dist/größe.html"), 0o444);
    const links = {
      "404.html": "index.html",
      "linked.html": "template.txt",
      loop: ".",
      "away.html": "../away.html",
      "broken.html": "nowhere",
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(`dist/${name}`));
    const compare = await comparison(project);
    expect((await compare({ VITE_A: "a" })).stdout).toContain("Wrote 1 variable into 5 pages.");
    expect(project.read("away.html")).toBe(PAGE);
  });

  test("on a precache list", async () => {
    const project = await built("a: !env VITE_A");
    project.write("dist/größe/index.html", `${PAGE}!`);
    project.write(
      "dist/sw.js",
      `precacheAndRoute([{url:"/shop/",revision:null},{url:"a.js",revision:"1"},{\n  "revision": "2",\n  "url": "größe"\n},{url:"/shop/",revision:"3"}])`,
    );
    const { files } = await (await comparison(project))({ VITE_A: "a" });
    expect(files[project.path("site/sw.js")][1].match(/"[\da-f]{32}"/g)).toHaveLength(3);
  });
});

test.each(SHELLS)("under %s, bytes that are not UTF-8 become what Node makes of them", async (kind) => {
  const project = await built("a: !env VITE_A");
  await writeScript(project);
  const bytes = [0xf6, 0x61, 0xe2, 0x82, 0x62, 0xed, 0xa0, 0x80, 0xc0, 0xaf, 0xf4, 0x90, 0xf0, 0x9f, 0x98];
  const octal = bytes.map((byte) => `\\${byte.toString(8)}`).join("");
  await shellOf(project, kind)(["-c", `VITE_A=$(printf '${octal}') sh 40-nero.sh dist`]);
  const block = /id="nero-env">(.*?)</.exec(project.read("dist/index.html"))[1];
  expect(JSON.parse(block).VITE_A).toBe(Buffer.from(bytes).toString());
});

test("making the script changes nothing, needs no variable, and holds no value", async () => {
  const project = await built(`a: !env { name: VITE_A, pattern: "a\\n|b" }
rate: !env/float VITE_RATE
on: !env/bool VITE_ON
wait: !case [!env/duration [VITE_WAIT, 1s], { 0: !env VITE_SOON }, later]`);
  const before = snapshot(project, "dist");
  const { code, stdout } = await project.nero(["inject", "--script", "dist"], { env: { VITE_A: "MARKER" } });
  expect([code, snapshot(project, "dist")]).toEqual([0, before]);
  expect(stdout).not.toContain("MARKER");
  expect(stdout.split("set -eu")[0].match(/(?<=^# {3}).*/gm)).toEqual([
    expect.stringMatching(/^VITE_A must match/),
    "VITE_RATE must be a valid float",
    "VITE_WAIT must be a valid duration",
    "whether VITE_SOON is needed, if VITE_WAIT is set",
    "whatever a tag computes from a variable",
  ]);
  expect((await project.nero(["inject", "--script", "dist", "--env-json", "-"])).code).toBe(2);
});

test("the script refuses a wrong folder or a UTF-16 page, and then leaves no trace", async () => {
  const project = await built("a: !env? VITE_A");
  await writeScript(project);
  const sh = shellOf(project, "busybox");
  expect(await sh(["40-nero.sh", "nowhere"])).toMatchObject({
    code: 2,
    stderr: "There is no folder nowhere.\n",
  });
  expect(await sh(["40-nero.sh", "dist/assets"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no HTML"),
  });
  project.write("dist/wide.html", Buffer.from("\uFEFF<html>", "utf16le"));
  const before = snapshot(project, "dist");
  expect(await sh(["40-nero.sh", "dist"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("UTF-16"),
  });
  expect(snapshot(project, "dist")).toEqual(before);
});
