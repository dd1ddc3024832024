import { addSeconds, hasRole, lastDays } from "@fieldcase/core";
import { devices } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { activityDays } from "../devices/active-days.ts";
import { type Count, countActivity, type Measure } from "./count-activity.ts";

export type ActivityDay = { day: string } & Record<Measure, number>;

/** Everybody's activity up to a moment, counted once and then only added to. */
export type PastActivity = { counted?: { until: Date; counts: Promise<Count[]> } };

/** In seconds. A write bears the time at which it began, so the last minutes may still change. */
const settledAfter = 600;
const recountAfter = 3_600;

/** Every UTC day, the quiet ones too, oldest first. A member's are of their own devices. */
export async function readActivity(ctx: UserContext): Promise<{ days: ActivityDay[] }> {
  const days = lastDays(activityDays, ctx.clock.now());
  const from = new Date(String(days[0]));
  const counts = await (hasRole(ctx.user, "reviewer") ? countAll(ctx, from) : countOwn(ctx, from));
  const none = { created: 0, updated: 0, merged: 0, held: 0, devices: 0 };
  const byDay = new Map(days.map((day) => [day, { day, ...none }]));
  for (const { day, measure, total } of counts) {
    const row = byDay.get(day);
    if (row) row[measure] += total;
  }
  return { days: [...byDay.values()] };
}

async function countOwn({ db, user }: UserContext, from: Date): Promise<Count[]> {
  const own = await db.select({ id: devices.id }).from(devices).where(eq(devices.userId, user.id));
  return countActivity(db, { from, deviceIds: own.map(({ id }) => id) });
}

async function countAll({ db, clock, pastActivity }: UserContext, from: Date): Promise<Count[]> {
  const until = addSeconds(clock.now(), -settledAfter);
  if (!pastActivity.counted || until >= addSeconds(pastActivity.counted.until, recountAfter)) {
    const counts = countActivity(db, { from, until }).catch((error: unknown) => {
      pastActivity.counted = undefined;
      throw error;
    });
    pastActivity.counted = { until, counts };
  }
  const past = pastActivity.counted;
  return (await Promise.all([past.counts, countActivity(db, { from: past.until })])).flat();
}
