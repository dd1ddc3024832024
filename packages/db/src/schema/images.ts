import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { cases } from "./cases.ts";
import { instant } from "./columns.ts";
import { users } from "./users.ts";

/** An id that somebody has uploaded or named. The file's columns are null until it arrives. */
export const images = pgTable("images", {
  id: uuid().primaryKey(),
  ownerId: uuid()
    .notNull()
    .references(() => users.id),
  createdAt: instant().notNull(),
  uploadedAt: instant(),
  sha256: text(),
  contentType: text(),
  size: integer(),
  width: integer(),
  height: integer(),
});

/** The images that a case shows, in any revision or held edit. */
export const caseImages = pgTable(
  "case_images",
  {
    caseId: uuid()
      .notNull()
      .references(() => cases.id),
    imageId: uuid()
      .notNull()
      .references(() => images.id),
  },
  (table) => [primaryKey({ columns: [table.caseId, table.imageId] }), index().on(table.imageId)],
);
