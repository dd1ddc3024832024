import { hash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import tailwind from "@tailwindcss/vite";
import { defineConfig, type Plugin, transformWithOxc } from "vite";
import product from "../../package.json" with { type: "json" };

const base = "/field/";

/** Writes the service worker, with a list of all that was built. */
function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    async writeBundle({ dir = "dist" }) {
      const entries = await readdir(dir, { recursive: true, withFileTypes: true });
      const paths = entries
        .filter((one) => one.isFile())
        .map((one) => join(one.parentPath, one.name));
      const files = await Promise.all(
        paths.sort().map(async (path) => ({
          url: base + relative(dir, path).replaceAll(sep, "/"),
          integrity: `sha256-${hash("sha256", await readFile(path), "base64")}`,
        })),
      );
      const release = { id: hash("sha256", JSON.stringify(files)).slice(0, 16), files };
      const source = join(import.meta.dirname, "worker/service-worker.ts");
      const { code } = await transformWithOxc(await readFile(source, "utf8"), source, {
        sourceType: "script",
      });
      const script = `const release = ${JSON.stringify(release)};\n${code}`;
      await writeFile(join(dir, "service-worker.js"), script);
    },
  };
}

export default defineConfig({
  base,
  plugins: [tailwind(), serviceWorker()],
  define: { "import.meta.env.VERSION": JSON.stringify(product.version) },
  build: {
    // The policy allows no font from a data: URL.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // One script, so that an open page needs no file that a newer version has cleared away.
      output: { codeSplitting: false },
      checks: { moduleLevelDirective: false },
    },
  },
});
