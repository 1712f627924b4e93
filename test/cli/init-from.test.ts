import fc from "fast-check";
import { parse } from "nero";
import { expect, test } from "vitest";
import { createProject } from "../support/project.ts";

const CONFIG = "config/app.nero.yml";
const EXAMPLE = `# The shop
  # indented
export APP_NAME="Corner Shop" # shown in titles
PORT=3000
DEBUG=FALSE
WORKERS=4
RATIO=0.5
VERSION=1.10
CODE=007
EMPTY=
EMPTY_TOO= # fill in

VITE_API_URL=http://localhost:\${PORT}/api
VITE_PORT=8080
# LOG_LEVEL=debug
# LOG_LEVEL=warn
#SMTP_PORT=25
# 0 = off, or use postgres://app:MARKER@db
JWT_SECRET=MARKER#MARKER
# JWT_SECRET=MARKER
# API_TOKEN=MARKER
DATABASE_URL=postgres://app:MARKER@db/shop
SIGNED=v1:\${JWT_SECRET}
BANNER="two
lines"
# TLS_KEY="-----BEGIN PRIVATE KEY-----
# MARKER
# -----END PRIVATE KEY-----"
SSH=-----BEGIN RSA PRIVATE KEY-----
MARKER
MARKER==
-----END RSA PRIVATE KEY-----
HOME_DIR=\\$HOME/logs
`;
const EXPECTED = `# The shop
# indented
app_name: !env [APP_NAME, "Corner Shop"] # shown in titles
port: !env/port [PORT, 3000]
debug: !env/bool [DEBUG, false]
workers: !env/integer [WORKERS, 4]
ratio: !env/float [RATIO, 0.5]
version: !env [VERSION, "1.10"]
code: !env [CODE, "007"]
empty: !env EMPTY
empty_too: !env EMPTY_TOO # fill in

api_url: !env [VITE_API_URL, http://localhost:3000/api]
vite_port: !env/port [VITE_PORT, 8080]
log_level: !env? LOG_LEVEL
# LOG_LEVEL=warn
smtp_port: !env/port? SMTP_PORT
# 0 = off, or use postgres://app:…@db
jwt_secret: !env JWT_SECRET
api_token: !env? API_TOKEN
database_url: !env DATABASE_URL
signed: !env SIGNED
banner: !env [BANNER, "two\\nlines"]
tls_key: !env? TLS_KEY
ssh: !env SSH
home_dir: !env [HOME_DIR, "\\u0024HOME/logs"]
`;

async function movedIn(content, files = {}) {
  const project = createProject({ ".env.example": content, ...files });
  const { code, output } = await project.nero(["init", "--from", ".env.example"]);
  expect(code, output).toBe(0);
  expect(output).not.toContain("MARKER");
  return project;
}

test.each([
  ["as it is", EXAMPLE],
  ["with CRLF and a byte-order mark", `\uFEFF${EXAMPLE.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\uFEFF${EXAMPLE}`, "utf16le")],
])("a file %s becomes a config with its order and comments, and without its secrets", async (_, content) => {
  expect((await movedIn(content)).read(CONFIG)).toBe(EXPECTED);
});

test("the result loads under strict, and example gives the same names back", async () => {
  const project = await movedIn(EXAMPLE);
  const { stdout } = await project.nero(["example"]);
  const required = stdout.match(/^\w+(?==)/gm);
  expect(required).toEqual(["EMPTY", "EMPTY_TOO", "JWT_SECRET", "DATABASE_URL", "SIGNED", "SSH"]);
  expect(new Set(stdout.match(/(?<=^(?:# )?)[A-Z_]+(?==)/gm))).toEqual(
    new Set(EXPECTED.match(/(?<=!env\S* \[?)[A-Z_]+/g)),
  );
  const env = Object.fromEntries(required.map((name) => [name, "x"]));
  expect(await project.nero(["check"], { env })).toMatchObject({ code: 0, stderr: "" });
});

test("any value comes back as it was, without a doubt", async () => {
  const piece = fc.constantFrom(
    ...'a 1 0 . - e : , [ ] { } # ! & * % @ ` " null yes ~ <%= %> \\ é 😀 ? | >'.split(" "),
    " ",
    "\u00a0",
    "\t",
    "\x07",
  );
  const values = fc
    .sample(fc.array(piece, { minLength: 1, maxLength: 4 }), { seed: 20, numRuns: 1500 })
    .map((parts) => parts.join(""))
    .filter((value) => value.trim() && !value.endsWith("\\"));
  const project = await movedIn(values.map((value, index) => `V${index}='${value}'`).join("\n"));
  const config = parse(project.read(CONFIG), {
    env: {},
    strict: true,
    onWarning: ({ message }) => expect.fail(message),
  });
  expect(Object.values(config).map(String)).toEqual(values);
});

test("keys stay apart, whatever the names", async () => {
  const names = [
    "URL",
    "PUBLIC_URL",
    "PUBLIC_NAME",
    "PUBLIC_2FA",
    "http_proxy",
    "HTTP_PROXY",
    "a.b-c",
    "production",
    "shared",
  ];
  const project = await movedIn(names.map((name) => `${name}=x`).join("\n"), {
    "nero.config.js": 'export default { envPrefix: "PUBLIC_" };',
  });
  expect(Object.keys(parse(project.read(CONFIG), { env: {}, strict: true }))).toEqual([
    "url",
    "public_url",
    "name",
    "public_2fa",
    "http_proxy",
    "HTTP_PROXY",
    "a.b-c",
    "production",
    "shared",
  ]);
});

test.each([
  [{ ".env.example": "A=1", [CONFIG]: "mine: 1" }, "is never overwritten"],
  [{}, ".env.example cannot be read (ENOENT)"],
  [{ ".env.example": "# nothing" }, "has no line like NAME=value"],
])("with %j it writes nothing", async (files, message) => {
  const project = createProject(files);
  expect(await project.nero(["init", "--from", ".env.example"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect([project.has(CONFIG) && project.read(CONFIG), project.has("nero.config.ts")]).toEqual([
    files[CONFIG] ?? false,
    false,
  ]);
});

test("a plain init mentions the flag where there is such a file", async () => {
  expect((await createProject({ ".env.sample": "A=1" }).nero(["init"])).stdout).toContain(
    "nero init --from .env.sample",
  );
  expect((await createProject().nero(["init"])).stdout).not.toContain("--from");
});

test("a secret's placeholder gives it no type, and another tool's prefix gets a word", async () => {
  const project = createProject({
    ".env.example": "# password: hunter22\nAPP_SECRET=false\nNEXT_PUBLIC_URL=/",
  });
  expect((await project.nero(["init", "--from", ".env.example"])).stdout).toContain(
    'public: "NEXT_PUBLIC_*"',
  );
  expect(project.read("config/app.nero.yml")).toContain("# password: …\napp_secret: !env APP_SECRET\n");
});
