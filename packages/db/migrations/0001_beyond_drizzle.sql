-- What the Drizzle schema cannot express.
INSERT INTO "feed_epoch" DEFAULT VALUES;--> statement-breakpoint
-- Compressing a case with pglz costs more than all the rest of an upload.
ALTER TABLE "cases" ALTER COLUMN "data" SET STORAGE EXTERNAL;
