import type { Scope } from "@fieldcase/core";
import {
  bigint,
  boolean,
  date,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

export const apps = pgTable("apps", {
  id: uuid().primaryKey().defaultRandom(),
  clientId: text().notNull().unique(),
  name: text().notNull(),
  developer: text(),
  contact: text(),
  platform: text(),
  scope: text().$type<Scope>().notNull().default("review"),
  redirectUris: json().$type<string[]>().notNull().default([]),
  /** Web origins whose pages may call the API. */
  origins: json().$type<string[]>().notNull().default([]),
  /** It cannot keep a secret, so it has none (RFC 6749 §2.1). */
  isPublic: boolean().notNull().default(false),
  // The token policy, in seconds.
  idle: integer().notNull(),
  renewWithin: integer().notNull(),
  maxAge: integer().notNull(),
  requireDpop: boolean().notNull().default(false),
  onCopiedToken: text().$type<"flag" | "sign_out">().notNull().default("flag"),
  /** For each user. */
  maxDevices: integer(),
  minAppVersion: text(),
  /** Requests a minute. */
  rateLimit: integer(),
  suspendedAt: instant(),
  createdAt: instant().notNull(),
});

export const appSecrets = pgTable("app_secrets", {
  hash: text().primaryKey(),
  appId: uuid()
    .notNull()
    .references(() => apps.id),
  createdAt: instant().notNull(),
  /** Set when a newer secret replaces this one: the end of their overlap. */
  expiresAt: instant(),
});

/** Revoking a token deletes its row. */
export const appTokens = pgTable(
  "app_tokens",
  {
    id: uuid().primaryKey().defaultRandom(),
    hash: text().notNull().unique(),
    appId: uuid()
      .notNull()
      .references(() => apps.id),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.createdAt, table.id)],
);

/** An app's requests on one UTC day, which every server adds to in batches. */
export const appUsage = pgTable(
  "app_usage",
  {
    appId: uuid()
      .notNull()
      .references(() => apps.id),
    day: date().notNull(),
    served: bigint({ mode: "number" }).notNull(),
    refused: bigint({ mode: "number" }).notNull(),
    /** The day's latest minute with a request, which is what a rate limit looks at. */
    minute: instant().notNull(),
    servedInMinute: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.appId, table.day] })],
);
