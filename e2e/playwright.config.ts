import { readdirSync } from "node:fs";
import { defineConfig } from "@playwright/test";
import { browserOptions } from "./src/stage/browser.ts";

export default defineConfig({
  testDir: "src/specs",
  testIgnore: process.env.FIELDCASE_SHARED_TESTS === "1" ? [] : ["**/*.shared.spec.ts"],
  forbidOnly: Boolean(process.env.CI),
  // A worker runs a browser, a server and a database of its own, and each project gets a new
  // worker, so that no file meets another's data.
  projects: readdirSync(new URL("src/specs", import.meta.url)).map((file) => ({
    name: file.split(".")[0],
    testMatch: `**/${file}`,
  })),
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: [["list"], ["json", { outputFile: "test-results/report.json" }]],
  use: { launchOptions: await browserOptions(), locale: "en-GB", screenshot: "only-on-failure" },
});
