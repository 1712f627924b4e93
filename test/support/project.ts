import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url)).replace(/\/$/, "");

export const SAMPLE = `shared:
  title: Shop
  api: !env [VITE_API_URL, /api]
development:
  secret: !env [SECRET, "dummy"]
  debug?: !env/bool? DEBUG
production:
  secret: !env SECRET
  max_threads: !env/integer [MAX_THREADS, 5]
  min_threads: !env/integer [MIN_THREADS, !ref max_threads]
  assets: !path/git_root [public/assets]
`;

export const PAGE = `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,">
<script type="module" src="/main.js"></script></head><body></body></html>`;

/** What a child process inherits: enough to run, and nothing that a config might read. */
export function cleanEnv(env = {}) {
  const kept = Object.entries(process.env).filter(([name]) =>
    /^(PATH|HOME|TMPDIR|SystemRoot|npm_config_(registry|cache|userconfig)|NODE_EXTRA_CA_CERTS|SSL_CERT_\w+|\w+_proxy)$/i.test(
      name,
    ),
  );
  return { ...Object.fromEntries(kept), ...env };
}

/** A folder of files that is removed after the test. `nero` and the named packages are linked into it. */
export function createProject(files = {}, { packages = ["nero"], name = "app" } = {}) {
  const outside = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "nero-test-")));
  onTestFinished(() => fs.rmSync(outside, { recursive: true, force: true, maxRetries: 5 }));
  const root = join(outside, name);
  const path = (file) => join(root, file);

  const project = {
    root,
    path,
    read: (file) => fs.readFileSync(path(file), "utf8"),
    has: (file) => fs.existsSync(path(file)),
    remove: (file) => fs.rmSync(path(file), { recursive: true }),
    rename: (from, to) => fs.renameSync(path(from), path(to)),
    write(file, content) {
      fs.mkdirSync(dirname(path(file)), { recursive: true });
      fs.writeFileSync(
        path(file),
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    },
    link(name, target) {
      fs.mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(target, path(`node_modules/${name}`), "junction");
    },
    /** Every file under a folder, joined. */
    readAll(folder) {
      const entries = fs.readdirSync(path(folder), { recursive: true, withFileTypes: true });
      return entries
        .flatMap((entry) =>
          entry.isFile() ? fs.readFileSync(join(entry.parentPath, entry.name), "utf8") : [],
        )
        .join("\n");
    },
    run(command, args, { env = {}, input = "", cwd = root } = {}) {
      return new Promise((resolve) => {
        const child = execFile(
          command,
          args,
          { cwd, env: cleanEnv(env), maxBuffer: 1e9 },
          (_error, stdout, stderr) =>
            resolve({ code: child.exitCode, stdout, stderr, output: stdout + stderr }),
        );
        child.stdin.on("error", () => {}).end(input);
      });
    },
    /** Runs a command that has to succeed, and returns what it printed. */
    async must(command, args, options) {
      const { code, stdout, output } = await project.run(command, args, options);
      if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
      return stdout;
    },
    node: (file, env) => project.run(process.execPath, [file], { env }),
    /** Runs a script that prints JSON. */
    json: async (file, env) => JSON.parse(await project.must(process.execPath, [file], { env })),
    nero: (args, options) =>
      project.run(process.execPath, [join(REPOSITORY, "dist/cli.js"), ...args], options),
    tsc: (...args) => project.run(join(REPOSITORY, "node_modules/.bin/tsc"), args),
  };

  project.write("package.json", { type: "module", private: true });
  for (const name of packages) project.link(name, packagePath(name));
  for (const [file, content] of Object.entries(files)) project.write(file, content);
  return project;
}

export function packagePath(name) {
  const places = ["test", "."].map((folder) => join(REPOSITORY, folder, "node_modules", name));
  return fs.realpathSync(places.find((place) => fs.existsSync(place)));
}

/** An entry that prints a config's default export. */
export function printer(specifier = "./app.nero.yml") {
  return `import config from ${JSON.stringify(specifier)}; console.log(JSON.stringify(config));`;
}
