export type {
  Choice,
  Choices,
  Configuration,
  Conflict,
  Fault,
  Json,
  JsonObject,
} from "@fieldcase/core";
export * from "./client.ts";
export * from "./errors.ts";
export * from "./storage/indexed-db.ts";
export * from "./storage/memory.ts";
export * from "./storage/sqlite.ts";
export type { ExpoDatabase, NodeDatabase } from "./storage/sqlite-driver.ts";
export type * from "./storage/storage.ts";
export type * from "./types.ts";
