import { devices } from "@fieldcase/db";
import { and, eq, isNotNull } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { getDevice } from "./list-devices.ts";

/** Says that a possibly copied token was looked into. Its next use raises the flag again. */
export function dismissFlag(
  ctx: UserContext,
  input: { id: string; reason?: string },
): Promise<void> {
  // Whoever copied the token must not be able to clear the warning with it.
  if (input.id === ctx.caller.device?.id) {
    throw new Problem("forbidden", "A device cannot dismiss its own flag. Use the dashboard.");
  }
  return transact(ctx, async (tx) => {
    const { device } = await getDevice(tx, input);
    const dismissed = await tx.db
      .update(devices)
      .set({ flaggedAt: null })
      .where(and(eq(devices.id, device.id), isNotNull(devices.flaggedAt)))
      .returning({ id: devices.id });
    if (dismissed.length === 0) return;
    const subject = { deviceId: device.id, userId: device.user.id, appId: device.app.id };
    await audit(tx, "device.flag_dismissed", { ...subject, reason: input.reason });
  });
}
