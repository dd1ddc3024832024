import { dayOf } from "@fieldcase/core";
import { type Database, deviceDays, heldEdits, revisions } from "@fieldcase/db";
import { and, type Column, count, gte, inArray, lt, type SQL, sql } from "drizzle-orm";

const applied = ["created", "updated", "merged"] as const;

export type Measure = (typeof applied)[number] | "held" | "devices";
export type Count = { day: string; measure: Measure; total: number };

/** Without `deviceIds`, of all devices. A day's active devices go to the span that holds its end. */
export type Span = { from: Date; until?: Date; deviceIds?: string[] };

export async function countActivity(db: Database, span: Span): Promise<Count[]> {
  const { from, until, deviceIds } = span;
  const byDevice = (id: Column) => deviceIds && inArray(id, deviceIds);
  const sent = ({ createdAt, deviceId }: typeof revisions | typeof heldEdits) =>
    and(gte(createdAt, from), until && lt(createdAt, until), byDevice(deviceId));
  const counts = await Promise.all([
    db
      .select({
        day: utcDay(revisions.createdAt),
        measure: sql<Measure>`${revisions.outcome}`,
        // Leaves the dashboard's saves out. As a condition, it would draw PostgreSQL off the BRIN index.
        total: count(revisions.deviceId),
      })
      .from(revisions)
      .where(and(sent(revisions), inArray(revisions.outcome, applied)))
      .groupBy(sql`1, 2`),
    db
      .select({
        day: utcDay(heldEdits.createdAt),
        measure: sql<Measure>`'held'`,
        total: count(heldEdits.deviceId),
      })
      .from(heldEdits)
      .where(sent(heldEdits))
      .groupBy(sql`1`),
    db
      .select({ day: deviceDays.day, measure: sql<Measure>`'devices'`, total: count() })
      .from(deviceDays)
      .where(
        and(
          gte(deviceDays.day, dayOf(from)),
          until && lt(deviceDays.day, dayOf(until)),
          byDevice(deviceDays.deviceId),
        ),
      )
      .groupBy(deviceDays.day),
  ]);
  return counts.flat();
}

function utcDay(instant: Column): SQL<string> {
  return sql`(${instant} at time zone 'UTC')::date`;
}
