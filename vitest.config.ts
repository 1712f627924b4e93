import { defineConfig } from "vitest/config";

const shared = {
  unstubEnvs: true,
  restoreMocks: true,
  testTimeout: 60_000,
  hookTimeout: 120_000,
  globalSetup: "test/support/global-setup.ts",
};

export default defineConfig({
  test: {
    // The built package and what tests build are run by Node itself, as a user's would be.
    server: { deps: { external: [/\/dist\//, /\/nero-test-/] } },
    projects: [
      {
        extends: true,
        test: {
          ...shared,
          name: "main",
          include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
          exclude: [
            "**/node_modules/**",
            "test/compat/**",
            "test/deploy/**",
            "test/frameworks/**",
            "test/editors/**",
          ],
        },
      },
      {
        extends: true,
        test: { ...shared, name: "compat", include: ["test/compat/*.test.ts"], testTimeout: 600_000 },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "deploy",
          include: ["test/deploy/*.test.ts"],
          globalSetup: [shared.globalSetup, "test/deploy/global-setup.ts"],
          testTimeout: 600_000,
        },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "editors",
          include: ["test/editors/*.test.ts"],
          testTimeout: 180_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 30_000, interval: 100 } },
        },
      },
      {
        extends: true,
        test: {
          ...shared,
          name: "frameworks",
          include: ["test/frameworks/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 600_000,
          // Watchers, optimizers and page reloads race in ways that are the frameworks' own.
          retry: Number(process.env.RETRY ?? 1),
          expect: { poll: { timeout: 60_000, interval: 100 } },
        },
      },
    ],
  },
});
