/**
 * What the shared scenario has to know of each app, besides the scripts in its package.json.
 * `about` is the source of its prerendered page, and `site` the folder that browsers are served from.
 */
export const FRAMEWORKS = [
  {
    name: "sveltekit",
    about: "src/routes/about/+page.server.ts",
    output: "build",
    site: "build/prerendered",
  },
  {
    name: "astro",
    refreshes: true,
    about: "src/pages/about.astro",
    output: "dist",
    site: "dist/client",
    prefix: "PUBLIC_",
  },
  { name: "nuxt", about: "app/pages/about.vue", output: ".output", site: ".output/public" },
  { name: "react-router", refreshes: true, about: "app/about.tsx", output: "build", site: "build/client" },
  { name: "tanstack-start", about: "src/routes/about.tsx", output: "dist", site: "dist/client" },
  { name: "solid-start", about: "src/routes/about.tsx", output: ".output", site: ".output/public" },
  { name: "plugin-rsc", refreshes: true, about: "src/about.tsx", output: "dist", site: "dist/client" },
  {
    name: "cloudflare",
    about: "src/about.ts",
    output: "dist",
    site: "dist/client",
    prerenders: false,
    startEnv: { CLOUDFLARE_INCLUDE_PROCESS_ENV: "true" },
  },
];
