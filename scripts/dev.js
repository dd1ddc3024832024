import { existsSync, mkdirSync, watch, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { openEmbeddedPostgres } from "../packages/db/src/index.ts";
import { args, root, tool } from "./workspace.js";

const apiPort = Number(process.env.FIELDCASE_PORT || 3000);
const dataDir = resolve(process.env.FIELDCASE_DATA_DIR || "fieldcase-data");

// The server reads the field app once, and restarts only for a module that it imports. So it
// imports this empty one, which is written again when a build has written its last file.
const fieldBuilt = join(root, "node_modules/.cache/fieldcase/field-built.mjs");
const fieldFolder = join(root, "apps/field/dist");
writeFileSync(fieldBuilt, "");
mkdirSync(fieldFolder, { recursive: true });
watch(fieldFolder, { persistent: false }, (_event, name) => {
  if (name === "service-worker.js" && existsSync(join(fieldFolder, name)))
    writeFileSync(fieldBuilt, "");
});

// Held open from here, so that a reload of the server does not restart PostgreSQL.
const database = process.env.DATABASE_URL ? undefined : await openEmbeddedPostgres(dataDir);
const watchers = [
  tool([
    ...["node", "--watch", "--watch-preserve-output", "--import", fieldBuilt],
    ...["apps/server/src/main.ts", "serve", ...args],
  ]),
  tool(["node_modules/.bin/vite", "build", "--watch", "--logLevel", "warn"], { cwd: "apps/field" }),
  tool(["node_modules/.bin/next", "dev", "--hostname", "127.0.0.1", "--port", `${apiPort + 1}`], {
    cwd: "apps/dashboard",
    env: { FIELDCASE_API_URL: `http://127.0.0.1:${apiPort}` },
  }),
];

await Promise.race(watchers);
// `tool` passes this on to those that still run.
process.emit("SIGTERM", "SIGTERM");
await Promise.all(watchers);
await database?.close();
