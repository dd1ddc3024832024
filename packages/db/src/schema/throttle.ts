import { index, integer, pgTable, text } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

// Keys are hashes, as people type their password into the email field.

/** Failed guesses. A row counts for nothing once it has expired. */
export const guessCounts = pgTable(
  "guess_counts",
  { key: text().primaryKey(), guesses: integer().notNull(), expiresAt: instant().notNull() },
  (table) => [index().on(table.expiresAt)],
);

/** The devices, browsers and addresses from which an account has signed in. */
export const familiarPlaces = pgTable(
  "familiar_places",
  { key: text().primaryKey(), expiresAt: instant().notNull() },
  (table) => [index().on(table.expiresAt)],
);
