import { expect, test } from "vitest";
import { buildClient } from "../support/builds.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const warningsOf = async (project, ...args) =>
  JSON.parse((await project.nero(["check", "--json", ...args])).stdout).warnings;

test("the unfilled output of nero example is a warning, and under strict an error", async () => {
  const project = createProject({
    "app.nero.yml": 'a: !env TOKEN\nb: !env [MAY, ""]\nc: !if [!env/bool? ON, !env LATER]',
  });
  project.write(".env", `${(await project.nero(["example"])).stdout}\nMAY=\nLATER=`);
  expect(project.read(".env")).toContain("# required if ON is on, string; app.nero.yml: c\n# LATER=");
  expect(await warningsOf(project)).toMatchObject([{ code: "blank-variable", variable: "TOKEN", line: 1 }]);
  expect(await project.nero(["check", "--strict"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("TOKEN  is not set"),
  });
});

test("a mode without a section names the absent keys, and the last line counts the warnings", async () => {
  const project = createProject({
    "app.nero.yml": "shared: {a: 1}\nproduction: {token: !evn T, b: !ref nope}",
  });
  const { code, stdout, stderr } = await project.nero(["check", "--mode", "prod"]);
  expect([code, stdout.trim().split("\n").at(-1)]).toEqual([
    0,
    "3 warnings. With --strict, a warning is an error.",
  ]);
  expect(stderr).toMatch(/absent: token, b.*Unknown tag !evn.*finds nothing at \[nope\]/s);
  expect((await project.nero(["check", "--mode", "prod", "--strict"])).code).toBe(1);
});

test("the roots that source code imports are checked too", async () => {
  const project = createProject({
    "config/app.nero.yml":
      "development:\nmailer: {url: !env SMTP}\nworker: {queue: !env QUEUE}\nunused: {a: !env A}",
    "src/a.ts":
      'import mailer from "../config/app.nero.yml?root=mailer&nero";\n// import "../config/app.nero.yml?root=unused";\nmailer; /* import "../config/app.nero.yml?root=unused" */',
    "src/b.vue":
      "<script>await import('@/config/app.nero.yml?root=worker'); import '../config/app.nero.yml?root=typo';</script>",
  });
  const { issues } = JSON.parse((await project.nero(["check", "--json"])).stdout);
  expect(issues.map(({ variable, code }) => variable ?? code)).toEqual(["SMTP", "QUEUE", "missing-section"]);
});

test.each([
  ["app/.server/db.js", 'import "../../app.nero.yml?root=typo";'],
  ["index.html", '<script type="module">import "./app.nero.yml?root=typo";</script>'],
  ["post.mdx", 'import a from "./app.nero.yml?root=typo"'],
])("a root that %s imports is checked", async (file, code) => {
  const project = createProject({ "app.nero.yml": "mailer: {a: 1}", [file]: code });
  expect((await project.nero(["check"])).stderr).toContain('There is no section "typo"');
});

test("an imported root does not excuse the variables of the mode, which an alias may import", async () => {
  const project = createProject({
    "app.nero.yml": "development: {a: !env NEEDED}\nmailer: {k: 1}",
    "main.js": 'import "#config"; import "./app.nero.yml?root=mailer";',
  });
  expect(await project.nero(["check"])).toMatchObject({ code: 1, stderr: expect.stringContaining("NEEDED") });
});

test("every command agrees with a build on a group that only an import chooses", async () => {
  const project = createProject({
    "app.nero.yml": "base: {h: !env [H, x]}\ndevelopment: {u: !ref h}",
    "main.js": 'import "./app.nero.yml?root=base,development";',
  });
  const codes = () =>
    Promise.all(
      ["check", "types", "example", "extract"].map(async (name) => (await project.nero([name])).code),
    );
  expect(await codes()).toEqual([0, 0, 0, 0]);
  project.write("app.nero.yml", "base: {h: 1}\ndevelopment: {u: !ref typo}");
  expect(await codes()).toEqual([1, 1, 1, 1]);
});

test("extract knows the variable that names a secret file", async () => {
  const project = createProject({
    "app.nero.yml": "a: !env A",
    "nero.config.js": "export default { secretFiles: true };",
    "main.js": "process.env.A_FILE; process.env.B_FILE;",
  });
  const { variables } = JSON.parse((await project.nero(["extract", "--json"])).stdout);
  expect(variables.map(({ declared }) => declared)).toEqual([true, false]);
});

test("an inline tag that a build refuses is refused", async () => {
  const project = createProject({
    "app.nero.yml": "a: !twice [!env [A, 1]]",
    "nero.config.js": "export default { tags: { twice: ([n]) => n * 2 } };",
  });
  expect(await project.nero(["check"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("inline tags cannot be imported"),
  });
  project.write(
    "app.nero.yml",
    "development: {a: !twice [!twice [1]]}\nproduction: {a: !twice [!env [A, 1]]}",
  );
  expect(await warningsOf(project)).toMatchObject([
    { line: 2, message: expect.stringContaining("inline tags") },
  ]);
});

test("a $ that expands to nothing is a warning that shows no part of the value", async () => {
  const project = createProject({
    "app.nero.yml": "a: 1",
    ".env": "A=1\nFINE=$A ${B:-} \\$c 5$\nPASSWORD=ab$cdef",
  });
  const warnings = await warningsOf(project);
  expect(warnings).toMatchObject([{ code: "empty-expansion", file: ".env", line: 3, variable: "PASSWORD" }]);
  expect(JSON.stringify(warnings)).not.toContain("cdef");
  expect((await project.nero(["check", "--strict"])).code).toBe(1);
});

test("--env-file warns of what Node would read differently", async () => {
  const project = createProject({
    "app.nero.yml": "a: 1",
    "live.env": "\uFEFFFIRST=1\nSAME='a b'\nUSES=$SAME\n",
  });
  expect(await warningsOf(project, "--env-file", "live.env")).toMatchObject([
    { code: "env-file", variable: "FIRST", message: expect.stringContaining("byte-order mark") },
    { code: "env-file", variable: "USES", line: 3 },
  ]);
});

test("a Latin-1 byte in .env does no harm in a comment, and is refused in a value", async () => {
  const project = createProject({
    "app.nero.yml": "a: !env A",
    ".env": Buffer.from("# größe\nA=1 # é\n", "latin1"),
  });
  expect((await project.nero(["print", "--reveal"])).output).toBe('a: "1"\n');
  project.write(".env", Buffer.from("# größe\nA=é\n", "latin1"));
  expect((await project.nero(["check"])).stderr).toContain(".env:2:1: The file is not valid UTF-8");
});

test("types, example and extract agree with a build on a group, and know anchored sections and includes", async () => {
  const project = createProject({
    "nero.config.js": 'export default { mode: "base,production" };',
    "app.nero.yml": `base: {host: !env HOST}
development: {url: !ref host}
production: {url: !ref host, db: !include db.yml}
eu: &eu {region: !env REGION}
eu2: {<<: *eu, region: x}`,
    "db.yml": "# Where the data is.\nurl: !env DB_URL",
  });
  for (const command of ["types", "extract"])
    expect(await project.nero([command])).toMatchObject({ code: 0, stderr: "" });
  expect(project.read("app.nero.yml.d.ts")).toMatch(
    /readonly host: string.*readonly url\?: string.*`REGION`/s,
  );
  const { stdout } = await project.nero(["example"]);
  expect(stdout.match(/^\w+(?==)/gm)).toEqual(["HOST", "DB_URL", "REGION"]);
  expect(stdout).toContain("# Where the data is.\n# required, string; db.yml: db.url");
});

test("inject requires a variable only if its branch is taken, and follows strict", async () => {
  const project = createProject({
    "index.html": PAGE,
    "main.js": printer(),
    "app.nero.yml": "a: !if [!env/bool [VITE_ON, false], !include on.yml, !env [VITE_B, b]]",
    "on.yml": "key: !env VITE_KEY",
  });
  expect((await buildClient(project, { strict: true })).log).not.toContain("VITE_KEY");
  const inject = (env) => project.nero(["inject", "dist"], { env });
  expect((await inject({})).code).toBe(0);
  expect(await inject({ VITE_ON: "yes", VITE_KEY: " " })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/VITE_KEY +is not set +a.key +on.yml:1/),
  });
  expect((await inject({ VITE_ON: "yes", VITE_KEY: "k" })).code).toBe(0);
  expect(project.read("dist/index.html")).toContain('{"VITE_KEY":"k","VITE_ON":"yes"}');
});

test("a config that is only included is judged as a part of its includer", async () => {
  const project = createProject({
    "app.nero.yml": "mail: !if [!env/bool? MAIL, !include mail.nero.yml]",
    "mail.nero.yml": "url: !env SMTP",
  });
  expect(await project.nero(["check"])).toMatchObject({ code: 0, output: "ok app.nero.yml: 2 variables\n" });
  expect((await project.nero(["print", "--reveal"])).output).toBe("mail: null\n");
  expect((await project.nero(["example"])).output).toContain("required if MAIL is on");
  project.write("main.js", printer("./mail.nero.yml"));
  expect((await project.nero(["check"])).stderr).toContain("SMTP  is not set");
  project.write("main.js", "");
  project.write("mail.nero.yml", "!include app.nero.yml");
  expect((await project.nero(["check"])).stderr).toContain("Circular include");
});
