import type { Services } from "@fieldcase/api";
import {
  connectDatabase,
  type Database,
  inspectDatabase,
  migrate,
  openEmbeddedPostgres,
  WatchedDatabase,
} from "@fieldcase/db";
import { rootCause } from "../terminal/root-cause.ts";
import type { Settings } from "./settings.ts";

/** Opens it, migrated, until `opened` is disposed of. A server outlives outages; a command fails. */
export async function openDatabase(
  opened: AsyncDisposableStack,
  settings: Settings,
  { log, isServer }: { log: Services["log"]; isServer: boolean },
): Promise<{ db: Database; checkDatabase?: Services["checkDatabase"] }> {
  const source = settings.databaseUrl
    ? { url: settings.databaseUrl, revive: undefined }
    : opened.adopt(await openEmbeddedPostgres(settings.dataDir), ({ close }) => close());
  let { url } = source;
  try {
    if (settings.databaseUrl) url = await inspectDatabase(url);
    await migrate(url);
  } catch (error) {
    const database = settings.databaseUrl ? "database of DATABASE_URL" : "embedded database";
    throw new Error(`Cannot use the ${database}: ${rootCause(error)}`);
  }

  const max = settings.poolSize;
  if (!isServer) return { db: opened.adopt(connectDatabase(url, { max }), (it) => it.close()).db };
  const watched = new WatchedDatabase(url, {
    max,
    revive: source.revive,
    onChange(trouble) {
      if (trouble) log.warn({ error: rootCause(trouble) }, "The database is away");
      else log.info({}, "The database is back");
    },
  });
  opened.defer(() => watched.close());
  return { db: watched.db, checkDatabase: () => watched.check() };
}
