import { devices, users } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { requireUser, type UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { overseenUsers } from "../users/overseen.ts";
import { forcePasswordReset } from "../users/reset-password.ts";
import { signDevicesOut } from "./sign-out.ts";

/** Ends a device's tokens and locks. It bans nothing, unless the password is reset too. */
export function revokeDevice(
  ctx: UserContext,
  input: { id: string; forcePasswordReset?: boolean },
): Promise<{ resetLink: string | null }> {
  if (input.forcePasswordReset) requireUser(ctx.caller, "admin");
  return transact(ctx, async (tx) => {
    const [device] = await tx.db
      .select({ userId: devices.userId })
      .from(devices)
      .innerJoin(users, eq(users.id, devices.userId))
      .where(and(eq(devices.id, input.id), overseenUsers(tx.user)));
    if (!device) throw new Problem("not_found", "There is no such device among those you oversee.");
    if (input.forcePasswordReset) return { resetLink: await forcePasswordReset(tx, device.userId) };
    await signDevicesOut(tx, eq(devices.id, input.id), "revoked");
    return { resetLink: null };
  });
}
