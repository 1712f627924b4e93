/** What the shared scenario has to know of an app, besides the scripts in its package.json. */
const USUAL = {
  prefix: "VITE_",
  /** All that a build writes, and the part of it that browsers are served from. */
  output: "dist",
  site: "dist/client",
  /** Whether a change to server code reaches the open page. */
  refreshes: false,
  /** Whether an edit to `.env` takes effect without starting the dev server anew. */
  rereadsEnv: true,
  /** Whether the framework restarts the dev server for that edit, besides Vite. */
  restartsTwice: false,
  prerenders: true,
  /** Whether the pages are prerendered early enough for the plugin to scan them. */
  scansPages: true,
  /** Whether the built server exits when a variable is missing, rather than answering with an error. */
  exits: true,
  /** Whether the built server knows the size of each prerendered page. */
  recordsSizes: false,
  startEnv: {},
};
const NITRO = { output: ".output", site: ".output/public", recordsSizes: true };

/** `about` is the source of the app's prerendered page. */
export const FRAMEWORKS = [
  {
    name: "sveltekit",
    title: "SvelteKit",
    about: "src/routes/about/+page.server.ts",
    output: "build",
    site: "build/prerendered",
    recordsSizes: true,
  },
  {
    name: "astro",
    title: "Astro",
    about: "src/pages/about.astro",
    prefix: "PUBLIC_",
    scansPages: false,
    refreshes: true,
    exits: false,
  },
  { name: "nuxt", title: "Nuxt", about: "app/pages/about.vue", ...NITRO },
  {
    name: "react-router",
    title: "React Router",
    about: "app/about.tsx",
    output: "build",
    site: "build/client",
    refreshes: true,
  },
  { name: "tanstack-start", title: "TanStack Start", about: "src/routes/about.tsx", rereadsEnv: false },
  { name: "solid-start", title: "SolidStart", about: "src/routes/about.tsx", ...NITRO },
  { name: "plugin-rsc", title: "plugin-rsc", about: "src/about.tsx", refreshes: true },
  {
    name: "cloudflare",
    title: "Cloudflare",
    about: "src/about.ts",
    restartsTwice: true,
    prerenders: false,
    exits: false,
    startEnv: { CLOUDFLARE_INCLUDE_PROCESS_ENV: "true" },
  },
].map((framework) => ({ ...USUAL, ...framework }));
