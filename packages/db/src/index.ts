export { connectDatabase, type Database, type DatabaseConnection } from "./connect.ts";
export { type EmbeddedPostgres, openEmbeddedPostgres } from "./embedded/open.ts";
export { migrate } from "./migrate.ts";
export * from "./schema/index.ts";
