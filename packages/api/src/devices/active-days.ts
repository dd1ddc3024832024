import { dayOf } from "@fieldcase/core";
import { deviceDays } from "@fieldcase/db";
import type { Services } from "../services.ts";

/** How many days of activity are shown, and so kept. */
export const activityDays = 30;

/** Called when a device signs in, and for its first request of a UTC day. */
export async function recordActiveDay({ db, clock }: Services, deviceId: string): Promise<void> {
  await db
    .insert(deviceDays)
    .values({ day: dayOf(clock.now()), deviceId })
    .onConflictDoNothing();
}
