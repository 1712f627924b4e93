// A workspace whose config lives in a shared package, with a custom tag.
const manifest = (name, rest) => ({ name, version: "1.0.0", type: "module", ...rest });
const user = { dependencies: { "@acme/config": "workspace:*" } };

export const WORKSPACE = {
  "pnpm-workspace.yaml": "packages: [apps/*, packages/*]",
  ".env": "API_KEY=secret-of-the-root\nVITE_API=/of-the-root",
  "packages/config/package.json": manifest("@acme/config"),
  "packages/config/app.nero.yml":
    "api: !env [VITE_API, /fallback]\nkey: !env [API_KEY, none]\ntwice: !twice [2]",
  "packages/config/tags.ts": "export default { twice: ([n]: number[]): number => n * 2 };",
  "apps/web/package.json": manifest("web", user),
  "apps/web/index.html": '<script type="module" src="/main.js"></script>',
  "apps/web/main.js": 'import config from "@acme/config/app.nero.yml"; console.log(config);',
  "apps/web/vite.config.js": 'import nero from "nero/vite"; export default { plugins: [nero()] };',
  "apps/jobs/package.json": manifest("jobs", user),
  "apps/jobs/job.js": 'import config from "@acme/config/app.nero.yml"; console.log(JSON.stringify(config));',
};
