export { connectDatabase, type Database, type DatabaseConnection } from "./connect.ts";
export { type EmbeddedPostgres, openEmbeddedPostgres } from "./embedded/open.ts";
export { inspectDatabase } from "./inspect.ts";
export { migrate } from "./migrate.ts";
export { isDatabaseAway } from "./outages/away.ts";
export { WatchedDatabase } from "./outages/watch.ts";
export * from "./schema/index.ts";
export * from "./tables/index.ts";
