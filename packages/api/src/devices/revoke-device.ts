import { devices } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { requireScope } from "../apps/require-scope.ts";
import { audit } from "../audit/audit.ts";
import { requireUser, type UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { queueAsAdmin } from "../users/last-admin.ts";
import { lockUser } from "../users/lock-user.ts";
import { forcePasswordReset } from "../users/reset-password.ts";
import { getDevice } from "./list-devices.ts";
import { endSignIns } from "./sign-out.ts";

/** Ends a device's tokens and locks. It bans nothing, unless the password is reset too. */
export function revokeDevice(
  ctx: UserContext,
  input: { id: string; reason?: string; forcePasswordReset?: boolean },
): Promise<{ resetLink: string | null }> {
  if (input.forcePasswordReset) requireUser(ctx.caller, "admin");
  return transact({ ...ctx, reason: input.reason }, async (tx) => {
    const { device } = await getDevice(tx, input);
    if (device.user.id !== tx.user.id) requireScope(tx.caller, "review");
    if (input.forcePasswordReset) {
      await queueAsAdmin(tx);
      // The user's row is locked before any of their devices', as a sign-in does it.
      await lockUser(tx, device.user.id);
    }
    const ended = await endSignIns(tx, eq(devices.id, input.id), "revoked");
    // "Stolen" is worth keeping, also about a device that was signed out already.
    if (ended.length > 0 || input.reason) {
      const subject = { deviceId: device.id, userId: device.user.id, appId: device.app.id };
      await audit(tx, "device.revoked", subject);
    }
    if (!input.forcePasswordReset) return { resetLink: null };
    return { resetLink: await forcePasswordReset(tx, device.user.id) };
  });
}
