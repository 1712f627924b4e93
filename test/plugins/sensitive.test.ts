import { brotliCompressSync, gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { buildClient } from "../support/builds.ts";
import { startDev, until } from "../support/dev-server.ts";
import { createProject, PAGE, printer } from "../support/project.ts";

const KEY = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASCBKcwggSjAgEAAoIBAQC7";
const named = (names) =>
  Object.fromEntries(names.split(/\s+/).map((name, index) => [name, `value-${index}-of-${name.length}`]));

/** The variables that `nero scan` reports, when a page holds all their values. */
async function findsAmong(env) {
  const project = createProject({
    "app.nero.yml": Object.keys(env)
      .map((name) => `${name}: !env ${name}`)
      .join("\n"),
    "dist/index.html": Object.values(env).join("\n"),
  });
  const { output } = await project.nero(["scan", "dist"], { env });
  return [...new Set(output.match(/(?<=\(from )\w+/g))].sort();
}

test("a secret is known by its name or its look", async () => {
  const env = {
    ...named(`PGPASSWORD SMTP_APIKEY SMTP_PWD GPG_PASSPHRASE AUTH_HEADER SLACK_WEBHOOK_URL API_KEY DB_PASS
      NEXT_PRIVATE_SMTP_PASSWORD AWS_SECRET_ACCESS_KEY VAULT_SECRET_ID HASH_SALT GITHUB_PAT ADMIN_JWT WIFI_PSK`),
    MYSQL: "root:plum-tree-43@tcp(localhost:3306)/shop",
    REMOTE: `https://ghp_${"a".repeat(36)}@example.com/shop`,
    HEADERS: "Authorization=Bearer plum44tree",
    ALERTS: "https://hooks.slack.com/services/T000/B000/XXXXXXXXXXXXXXXX",
    STORAGE: "AccountName=shop;AccountKey=c2hvcC1hY2NvdW50;EndpointSuffix=example.net",
    DATABASE: "Server=db;User Id=app;Password=plum-tree-42",
    SIGNER: `-----BEGIN PRIVATE KEY-----\n${KEY}\n-----END PRIVATE KEY-----`,
    ACCOUNT: '{"type":"service_account","private_key":"a-private-part"}',
  };
  expect(await findsAmong(env)).toEqual(Object.keys(env).sort());
});

test("a name that only speaks of a secret is none", async () => {
  const env = named(`NEXT_PRIVATE_SMTP_FROM_NAME REDIS_KEY_PREFIX APPLE_KEY_ID SERVICE_KEY_FILE TOKEN_EXPIRY
    STRIPE_PUBLIC_KEY OAUTH_TOKEN_URL PASSWORD_MIN_LENGTH DISABLE_PASSWORD_LOGIN KEYCLOAK_REALM CONTROL_KEY
    OIDC_URL_TOKEN TOKEN_SALT_COMPLEXITY CORS_ALLOW_CREDENTIALS PROXY_PASS`);
  expect(await findsAmong({ ...env, PLAN: "Basic membership" })).toEqual(["CONTROL_KEY"]);
});

const app = (files) => createProject({ "index.html": PAGE, "main.js": printer(), ...files });

test("a copy into a public variable is meant, and a secret inside a public value gets a note", async () => {
  const project = app({
    "app.nero.yml": "a: !env PUSHER_APP_KEY\nb: !env VITE_URL",
    "main.js": `${printer()} console.log(import.meta.env.VITE_PUSHER_APP_KEY);`,
    ".env":
      'PUSHER_APP_KEY=pusher-key\nVITE_PUSHER_APP_KEY="${PUSHER_APP_KEY}"\nAPI_KEY=MARKER-key\nVITE_URL=https://h/?key=$API_KEY',
  });
  const { output, log } = await buildClient(project, { strict: true });
  expect(output).toContain("pusher-key");
  for (const said of [log, (await project.nero(["check", "--strict"])).stderr]) {
    expect(said).toContain("note: .env:4:1: VITE_URL is public, and has the value of API_KEY in it");
    expect(said).not.toMatch(/PUSHER|MARKER/);
  }
});

test("the dev server scans a compressed response", async () => {
  const pages = {
    name: "pages",
    configureServer({ middlewares }) {
      middlewares.use("/gzip", (_, response) =>
        response.setHeader("content-encoding", "gzip").end(gzipSync("long-secret".repeat(9))),
      );
      middlewares.use("/br", (_, response) =>
        response
          .writeHead(200, { "Content-Encoding": "br" })
          .end(brotliCompressSync("long-secret".repeat(9))),
      );
    },
  };
  vi.stubEnv("API_KEY", "long-secret");
  const dev = await startDev(app({ "app.nero.yml": "key: !env API_KEY" }), {}, { plugins: [pages] });
  for (const path of ["gzip", "br"]) {
    expect(await (await fetch(dev.url() + path)).text()).toBe("long-secret".repeat(9));
    await until(() => dev.log().includes(`is in the response to /${path}`));
  }
});
