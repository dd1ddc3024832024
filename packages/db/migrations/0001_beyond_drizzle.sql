-- What the Drizzle schema cannot express.
INSERT INTO "feed_epoch" DEFAULT VALUES;--> statement-breakpoint
-- Compressing a case with pglz costs more than all the rest of an upload.
ALTER TABLE "cases" ALTER COLUMN "data" SET STORAGE EXTERNAL;
--> statement-breakpoint
CREATE FUNCTION "refuse_audit_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;--> statement-breakpoint
CREATE TRIGGER "audit_events_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "audit_events"
  FOR EACH STATEMENT EXECUTE FUNCTION "refuse_audit_change"();
--> statement-breakpoint
-- The built-in field app, with the default token policy: 24 hours, 30 days and 180 days.
INSERT INTO "apps" ("client_id", "name", "platform", "scope", "is_public", "idle", "renew_within", "max_age", "created_at")
  VALUES ('fieldcase-field', 'Field app', 'Web, built in', 'write', true, 86400, 2592000, 15552000, now());
