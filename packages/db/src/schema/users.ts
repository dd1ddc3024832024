import type { Role } from "@fieldcase/core";
import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

/** Whoever signs a user in or changes their account locks this row first. */
export const users = pgTable("users", {
  id: uuid().primaryKey().defaultRandom(),
  email: text().notNull().unique(),
  name: text().notNull(),
  role: text().$type<Role>().notNull(),
  /** Null while the user has no password that works, as after a forced reset. */
  passwordHash: text(),
  /** When the user last stopped being able to read every case. */
  reviewerUntil: instant(),
  /** Set until the user has chosen their first password. */
  invitedAt: instant(),
  suspendedAt: instant(),
  createdAt: instant().notNull(),
});

/** Links that work once. */
export const accountLinks = pgTable("account_links", {
  hash: text().primaryKey(),
  purpose: text().$type<"setup" | "invitation" | "reset">().notNull(),
  userId: uuid().references(() => users.id),
  /** The admin who made it: the nil UUID for the command line, and null for a forgotten password. */
  issuerId: uuid(),
  expiresAt: instant().notNull(),
});

export const totpSecrets = pgTable("totp_secrets", {
  userId: uuid()
    .primaryKey()
    .references(() => users.id),
  /** Encrypted with a key that the database lacks. */
  sealed: text().notNull(),
  /** Null until a code has shown that the authenticator holds the secret. */
  confirmedAt: instant(),
  /** The time step of the last accepted code. Only later ones count (RFC 6238, section 5.2). */
  lastStep: integer(),
});

export const recoveryCodes = pgTable(
  "recovery_codes",
  {
    userId: uuid()
      .notNull()
      .references(() => totpSecrets.userId, { onDelete: "cascade" }),
    hash: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.hash] })],
);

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
