import { devices } from "@fieldcase/db";
import { and, desc, eq, inArray, isNull, ne, sql } from "drizzle-orm";
import { signDevicesOut } from "../devices/sign-out.ts";
import type { Services } from "../services.ts";
import type { CallingApp } from "./calling-app.ts";

/** Inside a sign-in's transaction: the user's devices that signed in longest ago make room. */
export async function enforceDeviceCap(
  tx: Services,
  app: Pick<CallingApp, "id" | "maxDevices">,
  userId: string,
  keptDeviceId: string,
): Promise<void> {
  if (app.maxDevices === null) return;
  // Two sign-ins at once would each miss the other's uncommitted device, and both would stay.
  const key = `device cap ${app.id} ${userId}`;
  await tx.db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
  const surplus = tx.db
    .select({ id: devices.id })
    .from(devices)
    .where(
      and(
        eq(devices.appId, app.id),
        eq(devices.userId, userId),
        ne(devices.id, keptDeviceId),
        isNull(devices.signedOutAt),
      ),
    )
    .orderBy(desc(devices.signedInAt), desc(devices.createdAt))
    .offset(app.maxDevices - 1);
  await signDevicesOut(tx, inArray(devices.id, surplus), "device_cap");
}
