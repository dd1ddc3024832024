import type { Scope } from "@fieldcase/core";
import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { apps } from "./apps.ts";
import { instant } from "./columns.ts";
import { devices } from "./devices.ts";
import { browserSessions, users } from "./users.ts";

/** Authorization and pairing codes. Whoever trades one locks its user's row first. */
export const grantCodes = pgTable(
  "grant_codes",
  {
    hash: text().primaryKey(),
    grant: text().$type<"authorization_code" | "pairing_code">().notNull(),
    appId: uuid()
      .notNull()
      .references(() => apps.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    /** Where it was made. Until it is traded, it ends with that session. */
    sessionId: uuid().references(() => browserSessions.id, { onDelete: "cascade" }),
    scope: text().$type<Scope>(),
    redirectUri: text(),
    codeChallenge: text(),
    /** The only DPoP key that may trade it (RFC 9449 section 10). */
    keyThumbprint: text(),
    /** Set once it is traded, for as long as that sign-in lasts. */
    deviceId: uuid().references(() => devices.id, { onDelete: "cascade" }),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.userId), index().on(table.sessionId), index().on(table.deviceId)],
);

/** The nonce that all servers hand out during one period. It is no secret. */
export const dpopNonces = pgTable("dpop_nonces", {
  period: integer().primaryKey(),
  nonce: text().notNull(),
});

/** The DPoP proofs that were accepted, until their nonce has run out on every server. */
export const dpopProofs = pgTable("dpop_proofs", {
  /** Of the key's thumbprint and the proof's `jti`. */
  hash: text().primaryKey(),
  expiresAt: instant().notNull(),
});
