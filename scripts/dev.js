import { once } from "node:events";
import { createServer, request } from "node:http";
import { resolve } from "node:path";
import { openEmbeddedPostgres } from "../packages/db/src/index.ts";
import { args, tool } from "./workspace.js";

const apiPort = Number(process.env.FIELDCASE_PORT || 3000);
const dataDir = resolve(process.env.FIELDCASE_DATA_DIR || "fieldcase-data");

// Next's rewrite of /api replaces the Host header, which the API compares with Origin.
const relay = createServer((incoming, outgoing) => {
  const { method, url, headers } = incoming;
  const options = { method, headers: { ...headers, host: headers["x-forwarded-host"] ?? "" } };
  const onward = request({ host: "127.0.0.1", port: apiPort, path: url, ...options }, (answer) =>
    answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
  );
  incoming.pipe(onward.on("error", () => outgoing.destroy()));
});
await once(relay.listen(0, "127.0.0.1").unref(), "listening");

// Held open from here, so that a reload of the server does not restart PostgreSQL.
const database = process.env.DATABASE_URL ? undefined : await openEmbeddedPostgres(dataDir);
const watchers = [
  tool(["node", "--watch", "--watch-preserve-output", "apps/server/src/main.ts", "serve", ...args]),
  tool(["node_modules/.bin/next", "dev", "--hostname", "127.0.0.1", "--port", `${apiPort + 1}`], {
    cwd: "apps/dashboard",
    env: { FIELDCASE_API_URL: `http://127.0.0.1:${relay.address().port}` },
  }),
];

await Promise.race(watchers);
// `tool` passes this on to the one that still runs.
process.emit("SIGTERM", "SIGTERM");
await Promise.all(watchers);
await database?.close();
