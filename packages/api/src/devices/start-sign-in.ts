import { expiryAfterUse, type Scope } from "@fieldcase/core";
import { devices, userTokens } from "@fieldcase/db";
import type { CallingApp } from "../apps/calling-app.ts";
import { enforceDeviceCap, holdDeviceCap } from "../apps/device-cap.ts";
import { type AuditContext, audit } from "../audit/audit.ts";
import { theRow } from "../database/the-row.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import { recordActiveDay } from "./active-days.ts";
import type { SignInInput } from "./schemas.ts";
import { endTokensAndLocks } from "./sign-out.ts";

type Device = typeof devices.$inferSelect;

type NewSignIn = {
  app: CallingApp;
  userId: string;
  device: SignInInput["device"];
  /** For a device that is new and tells no name. */
  defaultName: string;
  grant: Device["grant"];
  scope: Scope | null;
  keyThumbprint: string | null;
};

/**
 * Replaces whatever sign-in the device had. Call it with the user's row locked. The token is a
 * user token after a password, and a refresh token after a code.
 */
export async function startSignIn(
  tx: AuditContext,
  { app, userId, device: told, defaultName, ...terms }: NewSignIn,
): Promise<{ device: Device; token: string }> {
  const cap = await holdDeviceCap(tx, app.id);
  const now = tx.clock.now();
  const signIn = {
    ...terms,
    name: told.name || undefined,
    platform: told.platform,
    appVersion: told.appVersion,
    signedInAt: now,
    lastSeenAt: now,
    expiresAt: expiryAfterUse(now, app, now),
    signedOutAt: null,
    signOutReason: null,
    flaggedAt: null,
  };
  const identity = { userId, appId: app.id, ownId: told.id };
  const device = theRow(
    await tx.db
      .insert(devices)
      .values({ ...identity, ...signIn, name: told.name || defaultName, createdAt: now })
      .onConflictDoUpdate({ target: [devices.userId, devices.appId, devices.ownId], set: signIn })
      .returning(),
  );
  await endTokensAndLocks(tx, [device.id]);
  await recordActiveDay(tx, device.id);
  const kind = terms.grant === "password" ? "user" : "refresh";
  const token = newSecret(`${kind}Token`);
  await tx.db.insert(userTokens).values({ hash: hashSecret(token), kind, deviceId: device.id });

  // The actor is who has just signed in, whatever older token the request carried.
  const signedIn = { ...tx, caller: { user: { id: userId }, device, app } };
  const action = terms.grant === "pairing_code" ? "device.paired" : "device.signed_in";
  await audit(signedIn, action, { userId, deviceId: device.id });
  await enforceDeviceCap(signedIn, cap, userId, device.id);
  return { device, token };
}
