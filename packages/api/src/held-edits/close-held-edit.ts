import { type HeldEditStatus, heldEdits } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import type { CaseRow } from "../cases/case-rows.ts";
import type { Edit } from "../cases/read-upload.ts";
import { touchCase } from "../cases/touch-case.ts";
import { Problem } from "../errors/problem.ts";
import { fingerprintOf } from "../idempotency/keys.ts";
import { findHeldEdit, type HeldEdit } from "./held-edit-rows.ts";

/** Touches the case, so that the feed tells the edit's author. */
export async function closeHeldEdit(
  tx: UserContext,
  row: CaseRow,
  id: string,
  status: Exclude<HeldEditStatus, "open">,
): Promise<CaseRow> {
  await tx.db
    .update(heldEdits)
    .set({ status, closedAt: tx.clock.now(), closedById: tx.user.id, closedRevision: row.revision })
    .where(eq(heldEdits.id, id));
  return touchCase(tx, { ...row, openHeldEdits: row.openHeldEdits - 1 });
}

export function editFingerprint({ baseRevision, facts: { upload } }: Edit): string {
  return fingerprintOf([baseRevision, upload.edition.edition, upload.data]);
}

/** The id under which the caller's very same edit is held already. */
export async function findOpenTwin(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
): Promise<string | undefined> {
  if (row.openHeldEdits === 0) return undefined;
  const [twin] = await tx.db
    .select({ id: heldEdits.id })
    .from(heldEdits)
    .where(
      and(
        eq(heldEdits.caseId, row.id),
        eq(heldEdits.authorId, tx.user.id),
        eq(heldEdits.fingerprint, editFingerprint(edit)),
        eq(heldEdits.status, "open"),
      ),
    );
  return twin?.id;
}

/** One that is closed, or unknown as after a restore, must not keep the new upload out. */
export async function findReplaced(
  tx: UserContext,
  row: CaseRow,
  id: string | null | undefined,
): Promise<HeldEdit | undefined> {
  const held = id ? await findHeldEdit(tx, row.id, id) : undefined;
  if (held && held.authorId !== tx.user.id) {
    throw new Problem("forbidden", "`replaces` can only name a held edit of your own.");
  }
  return held?.status === "open" ? held : undefined;
}

/** After an upload went through: closes the same edit if it was held, and the one it replaces. */
export async function closeSuperseded(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
  replaced: HeldEdit | undefined,
): Promise<CaseRow> {
  const twin = await findOpenTwin(tx, row, edit);
  const next = twin ? await closeHeldEdit(tx, row, twin, "applied") : row;
  return replaced && replaced.id !== twin ? closeHeldEdit(tx, next, replaced.id, "replaced") : next;
}
