import { cases, devices, heldEdits, users } from "@fieldcase/db";
import { and, eq, getTableColumns } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { HeldEditFate } from "../cases/schemas.ts";
import type { Services } from "../services.ts";
import type { InboxEntry } from "./schemas.ts";

const closers = alias(users, "closers");
const { data: _, ...factColumns } = getTableColumns(heldEdits);

/** Held edits without their data. */
export function selectHeldEdits({ db }: Pick<Services, "db">) {
  return db
    .select({
      ...factColumns,
      author: { id: users.id, name: users.name },
      device: { id: devices.ownId, name: devices.name },
      closedBy: { id: closers.id, name: closers.name },
      case: {
        id: cases.id,
        code: cases.code,
        configuration: cases.configuration,
        name: cases.name,
      },
    })
    .from(heldEdits)
    .innerJoin(cases, eq(cases.id, heldEdits.caseId))
    .innerJoin(users, eq(users.id, heldEdits.authorId))
    .leftJoin(devices, eq(devices.id, heldEdits.deviceId))
    .leftJoin(closers, eq(closers.id, heldEdits.closedById));
}

export type HeldEditFacts = Awaited<ReturnType<typeof selectHeldEdits>>[number];
export type HeldEdit = typeof heldEdits.$inferSelect;

export async function findHeldEdit(
  { db }: Services,
  caseId: string,
  id: string,
): Promise<HeldEdit | undefined> {
  const [row] = await db
    .select()
    .from(heldEdits)
    .where(and(eq(heldEdits.id, id), eq(heldEdits.caseId, caseId)));
  return row;
}

export function fateOf(row: HeldEditFacts): HeldEditFate {
  const { id, status, reason, baseRevision, closedBy, closedRevision } = row;
  const createdAt = row.createdAt.toISOString();
  const closedAt = row.closedAt?.toISOString() ?? null;
  return { id, status, reason, baseRevision, createdAt, closedAt, closedBy, closedRevision };
}

/** A case's name is an answer, so it is only for those who may read the case. */
export function inboxEntryOf(row: HeldEditFacts, mayRead: boolean): InboxEntry {
  const { author, device } = row;
  return {
    ...fateOf(row),
    author,
    device,
    case: { ...row.case, name: mayRead ? row.case.name : null },
  };
}
