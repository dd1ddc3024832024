import type { Scope, SignOutReason } from "@fieldcase/core";
import { date, index, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { apps } from "./apps.ts";
import { instant } from "./columns.ts";
import { users } from "./users.ts";

/** A device and its latest sign-in. Whoever writes its tokens locks this row first. */
export const devices = pgTable(
  "devices",
  {
    id: uuid().primaryKey().defaultRandom(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    appId: uuid()
      .notNull()
      .references(() => apps.id),
    /** The id that the device picked for itself. */
    ownId: text().notNull(),
    name: text().notNull(),
    platform: text(),
    appVersion: text(),
    createdAt: instant().notNull(),
    signedInAt: instant().notNull(),
    /** What it signed in with. */
    grant: text()
      .$type<"password" | "authorization_code" | "pairing_code">()
      .notNull()
      .default("password"),
    /** What the user consented to. Null: whatever the app may do. */
    scope: text().$type<Scope>(),
    /** Of the DPoP key without which its tokens are useless. */
    keyThumbprint: text(),
    lastSeenAt: instant().notNull(),
    /** When its newest user token expires. */
    expiresAt: instant().notNull(),
    signedOutAt: instant(),
    signOutReason: text().$type<SignOutReason>(),
    /** When a token was presented long after its successor had been used. */
    flaggedAt: instant(),
  },
  (table) => [uniqueIndex().on(table.userId, table.appId, table.ownId)],
);

/** The UTC days on which a device made a request. */
export const deviceDays = pgTable(
  "device_days",
  {
    day: date().notNull(),
    deviceId: uuid()
      .notNull()
      .references(() => devices.id),
  },
  (table) => [primaryKey({ columns: [table.day, table.deviceId] })],
);

/** The chain of tokens of a device's sign-in. Signing out, or in again, deletes it. */
export const userTokens = pgTable(
  "user_tokens",
  {
    hash: text().primaryKey(),
    deviceId: uuid()
      .notNull()
      .references(() => devices.id),
    /** A sign-in has user tokens, or OAuth's refresh and access tokens. */
    kind: text().$type<"user" | "refresh" | "access">().notNull().default("user"),
    /** The token that this one was given for, until this one is first used. */
    predecessorHash: text(),
    /** Yields the successor together with this token, and nothing without it. */
    successorSeed: text(),
    /** When the successor was first used. */
    supersededAt: instant(),
    // Only an access token has these of its own; the others go by their device's.
    scope: text().$type<Scope>(),
    expiresAt: instant(),
  },
  (table) => [index().on(table.deviceId)],
);
