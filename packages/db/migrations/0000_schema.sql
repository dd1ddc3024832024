CREATE TABLE "app_secrets" (
	"hash" text PRIMARY KEY NOT NULL,
	"app_id" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "app_tokens" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"hash" text NOT NULL,
	"app_id" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "app_tokens_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "app_usage" (
	"app_id" uuid NOT NULL,
	"day" date NOT NULL,
	"served" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"minute" timestamp (3) with time zone NOT NULL,
	"served_in_minute" integer NOT NULL,
	CONSTRAINT "app_usage_app_id_day_pk" PRIMARY KEY("app_id","day")
);
--> statement-breakpoint
CREATE TABLE "apps" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"client_id" text NOT NULL,
	"name" text NOT NULL,
	"developer" text,
	"contact" text,
	"platform" text,
	"scope" text DEFAULT 'review' NOT NULL,
	"redirect_uris" json DEFAULT '[]'::json NOT NULL,
	"origins" json DEFAULT '[]'::json NOT NULL,
	"is_public" boolean DEFAULT false NOT NULL,
	"idle" integer NOT NULL,
	"renew_within" integer NOT NULL,
	"max_age" integer NOT NULL,
	"require_dpop" boolean DEFAULT false NOT NULL,
	"on_copied_token" text DEFAULT 'flag' NOT NULL,
	"max_devices" integer,
	"min_app_version" text,
	"rate_limit" integer,
	"suspended_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "apps_clientId_unique" UNIQUE("client_id")
);
--> statement-breakpoint
CREATE TABLE "audit_events" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "audit_events_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"at" timestamp (3) with time zone NOT NULL,
	"action" text NOT NULL,
	"actor_id" uuid,
	"actor_device_id" uuid,
	"address" text,
	"user_id" uuid,
	"device_id" uuid,
	"app_id" uuid,
	"case_id" uuid,
	"reason" json,
	"detail" json
);
--> statement-breakpoint
CREATE TABLE "case_people" (
	"case_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"removed_at" timestamp (3) with time zone,
	"removed_in" "xid8",
	CONSTRAINT "case_people_case_id_user_id_pk" PRIMARY KEY("case_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "cases" (
	"id" uuid PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"configuration" text NOT NULL,
	"edition" text NOT NULL,
	"owner_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"status" text NOT NULL,
	"revision" bigint NOT NULL,
	"edited_revision" bigint NOT NULL,
	"active_revision" bigint,
	"name" text,
	"active_name" text,
	"sort_name" text NOT NULL,
	"data" json NOT NULL,
	"retired" json,
	"irrelevant" json,
	"size" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"submitted_at" timestamp (3) with time zone,
	"deleted_at" timestamp (3) with time zone,
	"changed_in" "xid8" DEFAULT pg_current_xact_id() NOT NULL,
	CONSTRAINT "cases_code_unique" UNIQUE("code")
);
--> statement-breakpoint
CREATE TABLE "feed_epoch" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"revision_floor" bigint DEFAULT 1 NOT NULL,
	"skipped_case_numbers" bigint DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "locks" (
	"case_id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"device_id" uuid,
	"session_id" uuid,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "locks_one_editor" CHECK (num_nonnulls("locks"."device_id", "locks"."session_id") = 1)
);
--> statement-breakpoint
CREATE TABLE "configurations" (
	"code" text PRIMARY KEY NOT NULL,
	"merge" text NOT NULL,
	"uploads_while_locked" text NOT NULL,
	"visibility" text NOT NULL,
	"team_changed_at" timestamp (3) with time zone,
	"stamp" uuid DEFAULT gen_random_uuid() NOT NULL,
	"last_case_number" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "editions" (
	"configuration" text NOT NULL,
	"edition" text NOT NULL,
	"position" integer NOT NULL,
	"definition" json NOT NULL,
	"in_use" boolean DEFAULT false NOT NULL,
	"imported_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "editions_configuration_edition_pk" PRIMARY KEY("configuration","edition")
);
--> statement-breakpoint
CREATE TABLE "device_days" (
	"day" date NOT NULL,
	"device_id" uuid NOT NULL,
	CONSTRAINT "device_days_day_device_id_pk" PRIMARY KEY("day","device_id")
);
--> statement-breakpoint
CREATE TABLE "devices" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"app_id" uuid NOT NULL,
	"own_id" text NOT NULL,
	"name" text NOT NULL,
	"platform" text,
	"app_version" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"signed_in_at" timestamp (3) with time zone NOT NULL,
	"grant" text DEFAULT 'password' NOT NULL,
	"scope" text,
	"key_thumbprint" text,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"signed_out_at" timestamp (3) with time zone,
	"sign_out_reason" text,
	"flagged_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "user_tokens" (
	"hash" text PRIMARY KEY NOT NULL,
	"device_id" uuid NOT NULL,
	"kind" text DEFAULT 'user' NOT NULL,
	"predecessor_hash" text,
	"successor_seed" text,
	"superseded_at" timestamp (3) with time zone,
	"scope" text,
	"expires_at" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "held_edits" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"case_id" uuid NOT NULL,
	"author_id" uuid NOT NULL,
	"device_id" uuid,
	"reason" text NOT NULL,
	"base_revision" bigint NOT NULL,
	"base_known" boolean NOT NULL,
	"follows_id" uuid,
	"edition" text NOT NULL,
	"data" json NOT NULL,
	"fingerprint" text NOT NULL,
	"status" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"closed_at" timestamp (3) with time zone,
	"closed_by_id" uuid,
	"closed_revision" bigint
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"user_id" uuid NOT NULL,
	"key" text NOT NULL,
	"fingerprint" text NOT NULL,
	"answer" json,
	"held_edit_id" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "idempotency_keys_user_id_key_pk" PRIMARY KEY("user_id","key")
);
--> statement-breakpoint
CREATE TABLE "case_images" (
	"case_id" uuid NOT NULL,
	"image_id" uuid NOT NULL,
	CONSTRAINT "case_images_case_id_image_id_pk" PRIMARY KEY("case_id","image_id")
);
--> statement-breakpoint
CREATE TABLE "images" (
	"id" uuid PRIMARY KEY NOT NULL,
	"owner_id" uuid NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"uploaded_at" timestamp (3) with time zone,
	"mentioned_at" timestamp (3) with time zone,
	"uploaded_in" "xid8",
	"sha256" text,
	"content_type" text,
	"size" integer,
	"width" integer,
	"height" integer
);
--> statement-breakpoint
CREATE TABLE "dpop_nonces" (
	"period" integer PRIMARY KEY NOT NULL,
	"nonce" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "dpop_proofs" (
	"hash" text PRIMARY KEY NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "grant_codes" (
	"hash" text PRIMARY KEY NOT NULL,
	"grant" text NOT NULL,
	"app_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"session_id" uuid,
	"scope" text,
	"redirect_uri" text,
	"code_challenge" text,
	"key_thumbprint" text,
	"device_id" uuid,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "revisions" (
	"case_id" uuid NOT NULL,
	"revision" bigint NOT NULL,
	"version" integer NOT NULL,
	"status" text NOT NULL,
	"edition" text NOT NULL,
	"outcome" text NOT NULL,
	"user_id" uuid NOT NULL,
	"device_id" uuid,
	"base_revision" bigint,
	"held_edit_id" uuid,
	"paths" json NOT NULL,
	"comments" json,
	"undo" json,
	"snapshot" json,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "revisions_case_id_revision_pk" PRIMARY KEY("case_id","revision")
);
--> statement-breakpoint
CREATE TABLE "case_positions" (
	"case_id" uuid PRIMARY KEY NOT NULL,
	"lat" double precision NOT NULL,
	"lon" double precision NOT NULL
);
--> statement-breakpoint
CREATE TABLE "case_terms" (
	"case_id" uuid PRIMARY KEY NOT NULL,
	"revision" bigint NOT NULL,
	"terms" "tsvector" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "index_progress" (
	"epoch" uuid PRIMARY KEY NOT NULL,
	"seen" "pg_snapshot" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "index_queue" (
	"place" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "index_queue_place_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"case_id" uuid NOT NULL,
	CONSTRAINT "index_queue_caseId_unique" UNIQUE("case_id")
);
--> statement-breakpoint
CREATE TABLE "familiar_places" (
	"key" text PRIMARY KEY NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "guess_counts" (
	"key" text PRIMARY KEY NOT NULL,
	"guesses" integer NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "upload_parts" (
	"upload_id" uuid NOT NULL,
	"offset" integer NOT NULL,
	"size" integer NOT NULL,
	"key" text NOT NULL,
	CONSTRAINT "upload_parts_upload_id_offset_pk" PRIMARY KEY("upload_id","offset")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"id" uuid PRIMARY KEY NOT NULL,
	"user_id" uuid NOT NULL,
	"image_id" uuid NOT NULL,
	"metadata" text,
	"length" integer NOT NULL,
	"offset" integer NOT NULL,
	"writer" uuid,
	"status" text NOT NULL,
	"refusal" json,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "account_links" (
	"hash" text PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"user_id" uuid,
	"issuer_id" uuid,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "browser_sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"hash" text NOT NULL,
	"user_id" uuid NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "browser_sessions_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "recovery_codes" (
	"user_id" uuid NOT NULL,
	"hash" text NOT NULL,
	CONSTRAINT "recovery_codes_user_id_hash_pk" PRIMARY KEY("user_id","hash")
);
--> statement-breakpoint
CREATE TABLE "totp_secrets" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"sealed" text NOT NULL,
	"confirmed_at" timestamp (3) with time zone,
	"last_step" integer
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"password_hash" text,
	"reviewer_until" timestamp (3) with time zone,
	"invited_at" timestamp (3) with time zone,
	"suspended_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
ALTER TABLE "app_secrets" ADD CONSTRAINT "app_secrets_app_id_apps_id_fk" FOREIGN KEY ("app_id") REFERENCES "public"."apps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "app_tokens" ADD CONSTRAINT "app_tokens_app_id_apps_id_fk" FOREIGN KEY ("app_id") REFERENCES "public"."apps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "app_usage" ADD CONSTRAINT "app_usage_app_id_apps_id_fk" FOREIGN KEY ("app_id") REFERENCES "public"."apps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "case_people" ADD CONSTRAINT "case_people_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "case_people" ADD CONSTRAINT "case_people_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cases" ADD CONSTRAINT "cases_configuration_configurations_code_fk" FOREIGN KEY ("configuration") REFERENCES "public"."configurations"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cases" ADD CONSTRAINT "cases_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "locks" ADD CONSTRAINT "locks_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "locks" ADD CONSTRAINT "locks_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "locks" ADD CONSTRAINT "locks_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "locks" ADD CONSTRAINT "locks_session_id_browser_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."browser_sessions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "editions" ADD CONSTRAINT "editions_configuration_configurations_code_fk" FOREIGN KEY ("configuration") REFERENCES "public"."configurations"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "device_days" ADD CONSTRAINT "device_days_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "devices" ADD CONSTRAINT "devices_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "devices" ADD CONSTRAINT "devices_app_id_apps_id_fk" FOREIGN KEY ("app_id") REFERENCES "public"."apps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "user_tokens" ADD CONSTRAINT "user_tokens_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "held_edits" ADD CONSTRAINT "held_edits_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "held_edits" ADD CONSTRAINT "held_edits_author_id_users_id_fk" FOREIGN KEY ("author_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "held_edits" ADD CONSTRAINT "held_edits_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "held_edits" ADD CONSTRAINT "held_edits_closed_by_id_users_id_fk" FOREIGN KEY ("closed_by_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "case_images" ADD CONSTRAINT "case_images_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "case_images" ADD CONSTRAINT "case_images_image_id_images_id_fk" FOREIGN KEY ("image_id") REFERENCES "public"."images"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "images" ADD CONSTRAINT "images_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_codes" ADD CONSTRAINT "grant_codes_app_id_apps_id_fk" FOREIGN KEY ("app_id") REFERENCES "public"."apps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_codes" ADD CONSTRAINT "grant_codes_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_codes" ADD CONSTRAINT "grant_codes_session_id_browser_sessions_id_fk" FOREIGN KEY ("session_id") REFERENCES "public"."browser_sessions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "grant_codes" ADD CONSTRAINT "grant_codes_device_id_devices_id_fk" FOREIGN KEY ("device_id") REFERENCES "public"."devices"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_case_id_cases_id_fk" FOREIGN KEY ("case_id") REFERENCES "public"."cases"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "upload_parts" ADD CONSTRAINT "upload_parts_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "account_links" ADD CONSTRAINT "account_links_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "browser_sessions" ADD CONSTRAINT "browser_sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "recovery_codes" ADD CONSTRAINT "recovery_codes_user_id_totp_secrets_user_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."totp_secrets"("user_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "totp_secrets" ADD CONSTRAINT "totp_secrets_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "app_tokens_created_at_id_index" ON "app_tokens" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "audit_events_at_id_index" ON "audit_events" USING btree ("at","id");--> statement-breakpoint
CREATE INDEX "audit_events_action_at_id_index" ON "audit_events" USING btree ("action","at","id");--> statement-breakpoint
CREATE INDEX "audit_events_actor_id_at_id_index" ON "audit_events" USING btree ("actor_id","at","id") WHERE "audit_events"."actor_id" is not null;--> statement-breakpoint
CREATE INDEX "audit_events_actor_device_id_at_id_index" ON "audit_events" USING btree ("actor_device_id","at","id") WHERE "audit_events"."actor_device_id" is not null;--> statement-breakpoint
CREATE INDEX "audit_events_user_id_at_id_index" ON "audit_events" USING btree ("user_id","at","id") WHERE "audit_events"."user_id" is not null;--> statement-breakpoint
CREATE INDEX "audit_events_device_id_at_id_index" ON "audit_events" USING btree ("device_id","at","id") WHERE "audit_events"."device_id" is not null;--> statement-breakpoint
CREATE INDEX "audit_events_app_id_at_id_index" ON "audit_events" USING btree ("app_id","at","id") WHERE "audit_events"."app_id" is not null;--> statement-breakpoint
CREATE INDEX "audit_events_case_id_at_id_index" ON "audit_events" USING btree ("case_id","at","id") WHERE "audit_events"."case_id" is not null;--> statement-breakpoint
CREATE INDEX "case_people_user_id_index" ON "case_people" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "cases_changed_in_id_index" ON "cases" USING btree ("changed_in","id");--> statement-breakpoint
CREATE INDEX "cases_updated_at_id_index" ON "cases" USING btree ("updated_at","id");--> statement-breakpoint
CREATE INDEX "cases_configuration_updated_at_id_index" ON "cases" USING btree ("configuration","updated_at","id");--> statement-breakpoint
CREATE INDEX "cases_status_updated_at_id_index" ON "cases" USING btree ("status","updated_at","id");--> statement-breakpoint
CREATE INDEX "cases_owner_id_updated_at_id_index" ON "cases" USING btree ("owner_id","updated_at","id");--> statement-breakpoint
CREATE INDEX "cases_created_at_id_index" ON "cases" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "cases_name_order" ON "cases" USING btree ("sort_name" collate "C","id");--> statement-breakpoint
CREATE INDEX "cases_code_order" ON "cases" USING btree ("configuration",length("code"),"code");--> statement-breakpoint
CREATE INDEX "cases_trash" ON "cases" USING btree ("updated_at","id") WHERE "cases"."deleted_at" is not null;--> statement-breakpoint
CREATE INDEX "locks_device_id_index" ON "locks" USING btree ("device_id");--> statement-breakpoint
CREATE INDEX "locks_session_id_index" ON "locks" USING btree ("session_id");--> statement-breakpoint
CREATE UNIQUE INDEX "devices_user_id_app_id_own_id_index" ON "devices" USING btree ("user_id","app_id","own_id");--> statement-breakpoint
CREATE INDEX "user_tokens_device_id_index" ON "user_tokens" USING btree ("device_id");--> statement-breakpoint
CREATE INDEX "held_edits_case_id_index" ON "held_edits" USING btree ("case_id");--> statement-breakpoint
CREATE INDEX "held_edits_device_id_created_at_index" ON "held_edits" USING btree ("device_id","created_at");--> statement-breakpoint
CREATE INDEX "held_edits_author_id_created_at_index" ON "held_edits" USING btree ("author_id","created_at");--> statement-breakpoint
CREATE INDEX "held_edits_created_at_id_index" ON "held_edits" USING btree ("created_at","id") WHERE "held_edits"."status" = 'open';--> statement-breakpoint
CREATE INDEX "case_images_image_id_index" ON "case_images" USING btree ("image_id");--> statement-breakpoint
CREATE INDEX "images_uploaded_in_index" ON "images" USING btree ("uploaded_in");--> statement-breakpoint
CREATE INDEX "grant_codes_user_id_index" ON "grant_codes" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "grant_codes_session_id_index" ON "grant_codes" USING btree ("session_id");--> statement-breakpoint
CREATE INDEX "grant_codes_device_id_index" ON "grant_codes" USING btree ("device_id");--> statement-breakpoint
CREATE INDEX "revisions_case_id_index" ON "revisions" USING btree ("case_id") WHERE "revisions"."comments" is not null;--> statement-breakpoint
CREATE INDEX "revisions_device_id_created_at_index" ON "revisions" USING btree ("device_id","created_at");--> statement-breakpoint
CREATE INDEX "revisions_created_at_index" ON "revisions" USING brin ("created_at") WITH (autosummarize=on);--> statement-breakpoint
CREATE INDEX "case_positions_lon_lat_index" ON "case_positions" USING btree ("lon","lat");--> statement-breakpoint
CREATE INDEX "case_terms_terms_index" ON "case_terms" USING gin ("terms") WITH (gin_pending_list_limit=512);--> statement-breakpoint
CREATE INDEX "familiar_places_expires_at_index" ON "familiar_places" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "guess_counts_expires_at_index" ON "guess_counts" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "uploads_user_id_status_index" ON "uploads" USING btree ("user_id","status");--> statement-breakpoint
CREATE INDEX "uploads_expires_at_index" ON "uploads" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "browser_sessions_user_id_index" ON "browser_sessions" USING btree ("user_id");