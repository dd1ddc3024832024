// Runs only for `pnpm pack`: within the workspace, the sources are used as they are.
import { defineConfig } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import manifest from "./package.json" with { type: "json" };

const dependencies = Object.keys(manifest.dependencies);

export default defineConfig({
  input: "src/index.ts",
  platform: "neutral",
  // Core is not published, so it is bundled in. What it imports is a dependency here too.
  external: (id) => dependencies.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [dts({ generator: "tsgo", tsconfig: "tsconfig.pack.json" })],
  transform: { target: "es2022" },
  output: { dir: "dist", cleanDir: true },
});
