import { configDefaults, defineConfig } from "vitest/config";

const withDatabase = [
  "packages/{db,api,client}/{src,test}/**/*.test.ts",
  "apps/server/test/**/*.test.ts",
];

// These read real forms from a folder beside the checkout, which not everybody has.
const shared = process.env.FIELDCASE_SHARED_TESTS === "1" ? [] : ["**/*.shared.test.ts"];
const exclude = [...configDefaults.exclude, ...shared];
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // Tests wait on PostgreSQL much of the time, so no core need be left idle.
    maxWorkers: "100%",
    projects: [
      { test: { name: "bench", include: ["e2e/src/bench/**/*.test.ts"], testTimeout: 600_000 } },
      {
        test: {
          name: "pure",
          include: ["{apps,packages}/*/{src,test}/**/*.test.{ts,tsx}"],
          exclude: [...exclude, ...withDatabase],
          ...timeouts,
        },
      },
      {
        test: {
          name: "database",
          include: withDatabase,
          exclude,
          globalSetup: "packages/db/src/testing/global-setup.ts",
          ...timeouts,
        },
      },
      {
        // Those in faults/cluster need the system's programs, and run with `npm run test:cluster`.
        test: {
          name: "faults",
          include: ["e2e/src/faults/*.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
