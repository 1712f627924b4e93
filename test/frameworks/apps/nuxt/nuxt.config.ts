export default defineNuxtConfig({
  modules: ["nero/nuxt"],
  compatibilityDate: "2026-12-01",
  devtools: { enabled: false },
  routeRules: { "/about": { prerender: true } },
});
