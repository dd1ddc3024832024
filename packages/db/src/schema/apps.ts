import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

export const apps = pgTable("apps", {
  id: uuid().primaryKey().defaultRandom(),
  clientId: text().notNull().unique(),
  name: text().notNull(),
  // The token policy, in seconds.
  idle: integer().notNull(),
  renewWithin: integer().notNull(),
  maxAge: integer().notNull(),
  createdAt: instant().notNull(),
});

export const appSecrets = pgTable("app_secrets", {
  hash: text().primaryKey(),
  appId: uuid()
    .notNull()
    .references(() => apps.id),
  createdAt: instant().notNull(),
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
