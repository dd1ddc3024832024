import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** The optional dependencies are Node 24 for each platform, of which npm installs the one that fits. */
export function findNode24() {
  const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const name = Object.keys(manifest.optionalDependencies).find((candidate) =>
    candidate.endsWith(`-${process.platform}-${process.arch}`),
  );
  try {
    return name && createRequire(import.meta.url).resolve(`${name}/bin/node`);
  } catch {
    return undefined;
  }
}
