import { type apps, devices } from "@fieldcase/db";
import { and, eq, gt, inArray, type SQL, sql } from "drizzle-orm";
import { canStillRenew } from "../devices/can-still-renew.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import type { Services } from "../services.ts";
import { holdApp } from "./app-rows.ts";
import type { CallingApp } from "./calling-app.ts";

type CappedApp = Pick<CallingApp, "id" | "maxDevices" | "renewWithin" | "maxAge">;

/** The app's devices that need no password to go on. */
export function isSignedIn(app: CappedApp | typeof apps, now: Date): SQL {
  return sql`(${devices.appId} = ${app.id} and ${canStillRenew(now, app)})`;
}

/**
 * The devices that the cap has no room for. Each user keeps those that signed in last. Expired
 * ones go first, so that a dead phone never pushes out a working one.
 */
export function isSurplus(
  { db, clock }: Services,
  app: CappedApp,
  newest?: { userId: string; deviceId: string },
): SQL {
  if (app.maxDevices === null) return sql`false`;
  const place = sql<number>`row_number() over (partition by ${devices.userId} order by
    ${devices.id} = ${newest?.deviceId ?? null} desc, ${isSignedIn(app, clock.now())} desc,
    ${devices.signedInAt} desc, ${devices.createdAt} desc, ${devices.id})`;
  const ranked = db
    .select({ id: devices.id, place: place.as("place") })
    .from(devices)
    .where(
      and(
        eq(devices.appId, app.id),
        sql`${devices.signedOutAt} is null`,
        newest && eq(devices.userId, newest.userId),
      ),
    )
    .as("ranked");
  const surplus = db.select({ id: ranked.id }).from(ranked).where(gt(ranked.place, app.maxDevices));
  return inArray(devices.id, surplus);
}

/**
 * The cap as it stands now, kept so until the sign-in commits. A cap that was lowered meanwhile
 * would miss the new device. Call it before writing any device, as `changeApp` locks in this order.
 */
export function holdDeviceCap(tx: Services, appId: string): Promise<CappedApp> {
  return holdApp(tx, appId);
}

/** Call it with the user's row locked, or two sign-ins at once would miss each other's device. */
export async function enforceDeviceCap(
  tx: Services,
  app: CappedApp,
  userId: string,
  deviceId: string,
): Promise<void> {
  if (app.maxDevices === null) return;
  await signDevicesOut(tx, isSurplus(tx, app, { userId, deviceId }), "device_cap");
}
