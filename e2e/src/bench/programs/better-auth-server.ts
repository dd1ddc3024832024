import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";

// Better Auth as its manual sets it up for PostgreSQL, on bare node:http.
const peer = createRequire(join(process.env.PEER_FOLDER ?? "", "package.json"));
const { betterAuth } = peer("better-auth");
const { getMigrations } = peer("better-auth/db/migration");
const { toNodeHandler } = peer("better-auth/node");
const { Pool } = peer("pg");

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const options = {
  baseURL,
  secret: randomBytes(32).toString("hex"),
  database: new Pool({ connectionString: process.env.DATABASE_URL }),
  emailAndPassword: { enabled: true },
  // A cached session outlives its revocation, which Fieldcase never allows.
  session: { cookieCache: { enabled: false } },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
};
await (await getMigrations(options)).runMigrations();
server.on("request", toNodeHandler(betterAuth(options)));
console.log(`Better Auth is ready at ${baseURL}`);
