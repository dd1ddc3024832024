import { openPool } from "./connect.ts";

const oldestVersion = 15;

type Found = { version: number; encoding: string };

/** Refuses a database that Fieldcase cannot run on, and returns the URL to use for one that it can. */
export async function inspectDatabase(url: string): Promise<string> {
  const sql = openPool(url, { max: 1, connect_timeout: 10, query_timeout: 30 });
  try {
    const rows = await sql.unsafe<[Found & { pid: number }]>(`select
      current_setting('server_version_num')::int / 10000 as version,
      current_setting('server_encoding') as encoding,
      pg_backend_pid() as pid`);
    const { version, encoding, pid } = rows[0];
    requireSupported({ version, encoding });
    // A pooler makes up the process id that it greets with.
    return pid === rows.state.pid ? url : throughPooler(url);
  } catch (error) {
    // The driver's word for hosts that all answered, none in the way asked for.
    if (!(error instanceof Error && "code" in error && error.code === "CONNECTION_DESTROYED")) {
      throw error;
    }
    throw new Error("no host takes writes, or fits target_session_attrs.");
  } finally {
    await sql.end({ timeout: 1 });
  }
}

export function requireSupported(found: Found): void {
  if (found.version < oldestVersion) {
    throw new Error(
      `it is PostgreSQL ${found.version}, and Fieldcase needs ${oldestVersion} or later.`,
    );
  }
  if (found.encoding !== "UTF8") {
    throw new Error(`its encoding is ${found.encoding}. Create it with ENCODING 'UTF8'.`);
  }
}

/**
 * A pooler may hand each transaction to another session, where a named statement is unknown. And
 * PgBouncer 1.18 leaves a query unanswered that is sent before the one ahead of it has finished.
 */
function throughPooler(url: string): string {
  const [address, query] = url.split(/\?(.*)/s);
  // The last of two values counts, so the URL's own win.
  return `${address}?prepare=false&max_pipeline=1${query ? `&${query}` : ""}`;
}
