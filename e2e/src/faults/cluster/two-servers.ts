import { randomBytes } from "node:crypto";
import type { S3Settings } from "@fieldcase/api";
import type { Load } from "../load/load.ts";
import { startLoad } from "../load/start-load.ts";
import { startNginx } from "../machines/nginx.ts";
import { Server } from "../machines/server.ts";
import { startPrimary } from "../machines/system-postgres.ts";

export type TwoServers = { url: string; servers: Record<"a" | "b", Server>; load: Load };

/** The set-up of docs/scaling.md under load. Each server has a name in `pg_stat_activity`. */
export async function startTwoServers(s3: S3Settings): Promise<TwoServers> {
  const postgres = await startPrimary();
  const shared = { ...sharedSettings(s3), FIELDCASE_TRUSTED_PROXIES: "127.0.0.1" };
  const start = (name: string): Promise<Server> =>
    new Server({ ...shared, DATABASE_URL: `${postgres.url}?application_name=${name}` }).start();
  const [a, b] = await Promise.all([start("a"), start("b")]);
  const url = await startNginx(a, b);
  const load = await startLoad(a, { database: postgres.adminUrl, urls: [url] });
  return { url, servers: { a, b }, load };
}

/** What several servers must have in common, besides the database. */
export function sharedSettings(s3: S3Settings): Record<string, string> {
  return {
    FIELDCASE_SECRET_KEY: randomBytes(32).toString("hex"),
    FIELDCASE_S3_ENDPOINT: s3.endpoint,
    FIELDCASE_S3_BUCKET: s3.bucket,
    FIELDCASE_S3_ACCESS_KEY_ID: s3.accessKeyId,
    FIELDCASE_S3_SECRET_ACCESS_KEY: s3.secretAccessKey,
  };
}
