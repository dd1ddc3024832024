import { resolve } from "node:path";
import { openEmbeddedPostgres } from "../packages/db/src/index.ts";
import { args, tool } from "./workspace.js";

const apiPort = Number(process.env.FIELDCASE_PORT || 3000);
const dataDir = resolve(process.env.FIELDCASE_DATA_DIR || "fieldcase-data");

// Held open from here, so that a reload of the server does not restart PostgreSQL.
const database = process.env.DATABASE_URL ? undefined : await openEmbeddedPostgres(dataDir);
const watchers = [
  tool(["node", "--watch", "--watch-preserve-output", "apps/server/src/main.ts", "serve", ...args]),
  tool(["node_modules/.bin/next", "dev", "--hostname", "127.0.0.1", "--port", `${apiPort + 1}`], {
    cwd: "apps/dashboard",
    env: { FIELDCASE_API_URL: `http://127.0.0.1:${apiPort}` },
  }),
];

await Promise.race(watchers);
// `tool` passes this on to the one that still runs.
process.emit("SIGTERM", "SIGTERM");
await Promise.all(watchers);
await database?.close();
