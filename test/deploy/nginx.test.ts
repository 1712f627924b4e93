import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { browserTest, openPage } from "../support/browser.ts";
import { buildClient } from "../support/builds.ts";
import { until } from "../support/dev-server.ts";
import { freePort } from "../support/free-port.ts";
import { blocksOf } from "../support/manual.ts";
import { createProject, PAGE, REPOSITORY } from "../support/project.ts";
import { shellOf } from "./shells.ts";

const AWKWARD = `"'\\ $(id) \`id\` </script><!-- \r\n größe 😀\n`;

async function startNginx(project, root) {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${project.root};`,
  );
  project.write(
    "nginx.conf",
    `daemon off; master_process off; pid nginx.pid; events {}
    http { include /etc/nginx/mime.types; access_log off; ${temporary.join(" ")}
      server { listen 127.0.0.1:${port}; root ${root}; add_header Content-Security-Policy "script-src 'self'"; } }`,
  );
  const nginx = spawn("/usr/sbin/nginx", ["-p", project.root, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: "inherit",
  });
  onTestFinished(() => nginx.kill());
  // It writes this file once it listens.
  await until(() => project.has("nginx.pid"));
  return `http://127.0.0.1:${port}/`;
}

browserTest("the manual's Dockerfile gives nginx each start's values, with busybox alone", async () => {
  const app = createProject({
    "index.html": PAGE,
    "main.js": 'import { text, count } from "./app.nero.yml"; window.result = [text, count];',
    "app.nero.yml": "text: !env VITE_TEXT\ncount: !env/integer [VITE_COUNT, 1]",
  });
  await buildClient(app);
  const dockerfile = blocksOf("docs/deployment.md").find(({ language }) => language === "dockerfile").code;
  await app.must("sh", [
    "-c",
    /^RUN npx nero (.*)/m.exec(dockerfile)[1].replace(/^/, `node "${REPOSITORY}/dist/cli.js" `),
  ]);

  // The image is a folder, so the script's default root is moved into it.
  const image = createProject({}, { packages: [] });
  for (const [, from, to] of dockerfile.matchAll(/^COPY --from=build \/app\/(\S+) (\S+)/gm))
    cpSync(app.path(from), image.path(to.endsWith("/") ? to + from : to), { recursive: true });
  const script = "docker-entrypoint.d/40-nero.sh";
  const root = image.path("usr/share/nginx/html");
  image.write(script, image.read(script).replace(":-/usr/share/nginx/html}", `:-${root}}`));
  const sh = shellOf(image, "busybox");
  const url = await startNginx(image, root);

  expect(await sh([script], { VITE_COUNT: "many" })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/VITE_TEXT +is not set.*\n +VITE_COUNT +is not an integer/),
  });
  for (const [env, result] of [
    [{ VITE_TEXT: AWKWARD, VITE_COUNT: "2" }, [AWKWARD, 2]],
    [{ VITE_TEXT: "second" }, ["second", 1]],
  ]) {
    expect(await sh([script], { ...env, TOKEN: "MARKER" })).toMatchObject({ code: 0, stderr: "" });
    const page = await openPage(url);
    expect([await page.result(), page.seen.errors]).toEqual([result, []]);
  }
  expect(image.readAll("usr")).not.toContain("MARKER");
});
