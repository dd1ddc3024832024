import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { cases } from "./cases.ts";
import { instant, transactionId } from "./columns.ts";
import { users } from "./users.ts";

/** An id that somebody has uploaded or named. The file's columns are null until it arrives. */
export const images = pgTable(
  "images",
  {
    id: uuid().primaryKey(),
    ownerId: uuid()
      .notNull()
      .references(() => users.id),
    createdAt: instant().notNull(),
    /** When its bytes were last sent. */
    uploadedAt: instant(),
    /** When the sweep found its id in a case that does not show it. It then stays for good. */
    mentionedAt: instant(),
    /** By which open pages learn of the arrival. */
    uploadedIn: transactionId(),
    sha256: text(),
    contentType: text(),
    size: integer(),
    width: integer(),
    height: integer(),
  },
  (table) => [index().on(table.uploadedIn)],
);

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
