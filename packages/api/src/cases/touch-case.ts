import { cases, currentTransactionId } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { Services } from "../services.ts";
import type { CaseRow } from "./select-cases.ts";

type Change = Partial<Pick<CaseRow, "deletedAt" | "ownerId">>;

/**
 * Puts a case into the change feed for something that makes no revision. Whatever bears on how an
 * upload is judged must call this, as an upload without the lock notices nothing else.
 */
export async function touchCase(
  { db }: Services,
  row: CaseRow,
  change: Change = {},
): Promise<CaseRow> {
  await db
    .update(cases)
    .set({ ...change, changedIn: currentTransactionId })
    .where(eq(cases.id, row.id));
  return { ...row, ...change };
}
