import { dayOf } from "@fieldcase/core";
import { appUsage, type Database } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";

export type Batch = { appId: string; minute: Date; served: number; refused: number };

/** Answers with what all servers have reported as served in the batch's minute. */
export async function addUsage(db: Database, batch: Batch): Promise<number> {
  const total = theRow(
    await db
      .insert(appUsage)
      .values({ ...batch, day: dayOf(batch.minute), servedInMinute: batch.served })
      .onConflictDoUpdate({
        target: [appUsage.appId, appUsage.day],
        set: {
          served: sql`${appUsage.served} + excluded.served`,
          refused: sql`${appUsage.refused} + excluded.refused`,
          minute: sql`greatest(${appUsage.minute}, excluded.minute)`,
          servedInMinute: sql`case
            when excluded.minute > ${appUsage.minute} then excluded.served
            when excluded.minute = ${appUsage.minute} then ${appUsage.servedInMinute} + excluded.served
            else ${appUsage.servedInMinute} end`,
        },
      })
      .returning(),
  );
  return total.minute.getTime() === batch.minute.getTime() ? total.servedInMinute : 0;
}
