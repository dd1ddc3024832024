import type { Database } from "@fieldcase/db";

/** Builds a hot query once per pool: building one costs Drizzle more than running it. */
export function prepared<Query>(build: (db: Database) => Query): (db: Database) => Query {
  const built = new WeakMap<Database, Query>();
  return (db) => {
    const query = built.get(db) ?? build(db);
    built.set(db, query);
    return query;
  };
}
