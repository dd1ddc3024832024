import { cp, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import manifest from "../../package.json" with { type: "json" };

const fromApi = createRequire(new URL("../../packages/api/", import.meta.url));
const trpc = dirname(fromApi.resolve("@trpc/server/package.json"));

await rm("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    main: "src/main.ts",
    "heic-worker": "../../packages/api/src/images/decoding/heic-worker.ts",
    "xlsform-worker": "../../packages/api/src/xlsform/xlsform-worker.ts",
  },
  // As deep as a subject's folder in src/, so that paths relative to import.meta.url hold in both.
  outdir: "dist/program",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node24",
  // tRPC is published for older engines, and its stand-in for `{...a}` takes an eighth of a request.
  alias: { "@trpc/server": join(trpc, "src") },
  // What npm installs beside the bundle: native code, and libheif, which the LGPL keeps replaceable.
  external: Object.keys(manifest.dependencies),
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
});
await cp("../../packages/db/migrations", "dist/migrations", { recursive: true });
