import type { Configuration, Policies } from "@fieldcase/core";
import { boolean, integer, json, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

export const configurations = pgTable("configurations", {
  code: text().primaryKey(),
  merge: text().$type<Policies["merge"]>().notNull(),
  uploadsWhileLocked: text().$type<Policies["uploadsWhileLocked"]>().notNull(),
  visibility: text().$type<Policies["visibility"]>().notNull(),
  /** When the visibility last changed to or from `team`. */
  teamChangedAt: instant(),
  /** New with every change to the editions or policies, so that servers can cache them. */
  stamp: uuid().notNull().defaultRandom(),
  /** The number in the newest case's code, less those that restores have skipped. */
  lastCaseNumber: integer().notNull().default(0),
});

export const editions = pgTable(
  "editions",
  {
    configuration: text()
      .notNull()
      .references(() => configurations.code),
    edition: text().notNull(),
    /** The order of import, from 1. */
    position: integer().notNull(),
    definition: json().$type<Configuration>().notNull(),
    /** Answers have been stored under it, so it never changes again. */
    inUse: boolean().notNull().default(false),
    importedAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.configuration, table.edition] })],
);
