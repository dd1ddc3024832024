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
export type * from "./storage/storage.ts";
export type * from "./types.ts";
