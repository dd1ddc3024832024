import { index, integer, json, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";
import { users } from "./users.ts";

export const uploadRefusals = ["invalid_image", "too_large", "image_id_taken"] as const;
export type UploadRefusal = { code: (typeof uploadRefusals)[number]; detail: string };

/** A tus upload. It outlives its end, for a device that missed the last answer. */
export const uploads = pgTable(
  "uploads",
  {
    id: uuid().primaryKey(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    imageId: uuid().notNull(),
    /** `Upload-Metadata`, as it was sent. */
    metadata: text(),
    length: integer().notNull(),
    /** Reaches `length` only once the image is stored. */
    offset: integer().notNull(),
    /** The newest request that sends bytes. No other may add a part. */
    writer: uuid(),
    status: text().$type<"unfinished" | "finished" | "refused">().notNull(),
    refusal: json().$type<UploadRefusal>(),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.userId, table.status), index().on(table.expiresAt)],
);

/** The bytes of an unfinished upload, without gaps from 0 to its offset. */
export const uploadParts = pgTable(
  "upload_parts",
  {
    uploadId: uuid()
      .notNull()
      .references(() => uploads.id, { onDelete: "cascade" }),
    offset: integer().notNull(),
    size: integer().notNull(),
    /** Its file in the image store. */
    key: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.uploadId, table.offset] })],
);
