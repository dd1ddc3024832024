import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    // A git install builds everything, from whatever npm has yet to download.
    hookTimeout: 30 * 60_000,
    testTimeout: 10 * 60_000,
  },
});
