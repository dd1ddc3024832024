import type { Role } from "@fieldcase/core";
import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

export const users = pgTable("users", {
  id: uuid().primaryKey().defaultRandom(),
  email: text().notNull().unique(),
  name: text().notNull(),
  role: text().$type<Role>().notNull(),
  /** Null while the user has no password that works, as after a forced reset. */
  passwordHash: text(),
  /** When the user last stopped being able to read every case. */
  reviewerUntil: instant(),
  createdAt: instant().notNull(),
});

/** Links that work once. */
export const accountLinks = pgTable("account_links", {
  hash: text().primaryKey(),
  purpose: text().$type<"setup" | "reset">().notNull(),
  userId: uuid().references(() => users.id),
  expiresAt: instant().notNull(),
});

export const browserSessions = pgTable(
  "browser_sessions",
  {
    id: uuid().primaryKey().defaultRandom(),
    hash: text().notNull().unique(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** The browser and system, in words. */
    name: text().notNull(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.userId)],
);
