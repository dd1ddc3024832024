import type { SignOutReason } from "@fieldcase/core";
import { devices, grantCodes, locks, userTokens } from "@fieldcase/db";
import { and, eq, inArray, isNull, type SQL } from "drizzle-orm";
import { type AuditContext, type AuditSubject, audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

const causes: Partial<Record<SignOutReason, string>> = {
  revoked: "revoked",
  device_cap: "too many devices",
  copied: "copied token or code",
};

export async function endTokensAndLocks({ db }: Services, deviceIds: string[]): Promise<void> {
  await db.delete(userTokens).where(inArray(userTokens.deviceId, deviceIds));
  // A replay of the code that began this sign-in must not end a later one.
  await db.delete(grantCodes).where(inArray(grantCodes.deviceId, deviceIds));
  await db.delete(locks).where(inArray(locks.deviceId, deviceIds));
}

/** Leaves the audit event to its caller. Answers with the devices that were still signed in. */
export async function endSignIns(
  tx: Services,
  which: SQL,
  reason: SignOutReason,
): Promise<AuditSubject[]> {
  // The update waits for a renewal under way, so the delete after it sees that successor too.
  const ended = await tx.db
    .update(devices)
    .set({ signedOutAt: tx.clock.now(), signOutReason: reason })
    .where(and(which, isNull(devices.signedOutAt)))
    .returning({ deviceId: devices.id, userId: devices.userId, appId: devices.appId });
  await endTokensAndLocks(
    tx,
    ended.map(({ deviceId }) => deviceId),
  );
  return ended;
}

export function signDevicesOut(
  ctx: AuditContext,
  which: SQL,
  reason: SignOutReason,
): Promise<void> {
  return transact(ctx, async (tx) => {
    for (const subject of await endSignIns(tx, which, reason)) {
      await audit(tx, "device.signed_out", { ...subject, detail: { cause: causes[reason] } });
    }
  });
}

export async function signCurrentDeviceOut(ctx: UserContext): Promise<void> {
  const { device } = ctx.caller;
  if (!device) throw new Problem("invalid_request", "Only a device can call this, not a browser.");
  await signDevicesOut(ctx, eq(devices.id, device.id), "signed_out");
}

export function signAllOwnDevicesOut(ctx: UserContext): Promise<void> {
  return signDevicesOut(ctx, eq(devices.userId, ctx.user.id), "signed_out");
}

/** Two apps' devices may have picked the same id. Of those signed in, the calling app's is meant. */
export async function signOwnDeviceOut(ctx: UserContext, { id }: { id: string }): Promise<void> {
  const namesakes = await ctx.db
    .select()
    .from(devices)
    .where(and(eq(devices.userId, ctx.user.id), eq(devices.ownId, id)));
  if (namesakes.length === 0) {
    throw new Problem("not_found", "You have no device with this id. List your devices first.");
  }
  const signedIn = namesakes.filter(({ signedOutAt }) => !signedOutAt);
  const device = signedIn.find(({ appId }) => appId === ctx.caller.app?.id) ?? signedIn[0];
  if (device) await signDevicesOut(ctx, eq(devices.id, device.id), "signed_out");
}
