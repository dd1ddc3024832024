import { type HeldEditStatus, heldEdits } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import type { Edit } from "../cases/read-upload.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { touchCase } from "../cases/touch-case.ts";
import { fingerprintOf } from "../idempotency/fingerprint.ts";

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

export function editFingerprint({ baseRevision, followsId, facts: { upload } }: Edit): string {
  return fingerprintOf([baseRevision, followsId ?? null, upload.edition.edition, upload.data]);
}

/** The id under which the caller's very same edit is held already. */
export async function findOpenTwin(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
): Promise<string | undefined> {
  if (edit.heldAs || row.openHeldEdits === 0) return edit.heldAs;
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

/** After an upload went through: closes the same edit if it was held, and the one it replaces. */
export async function closeSuperseded(tx: UserContext, row: CaseRow, edit: Edit): Promise<CaseRow> {
  const twin = await findOpenTwin(tx, row, edit);
  return closeReplaced(tx, twin ? await closeHeldEdit(tx, row, twin, "applied") : row, edit, twin);
}

/** `twin` is the held edit that this very upload is, which does not replace itself. */
export async function closeReplaced(
  tx: UserContext,
  row: CaseRow,
  { replacesId }: Edit,
  twin: string | undefined,
): Promise<CaseRow> {
  return replacesId && replacesId !== twin ? closeHeldEdit(tx, row, replacesId, "replaced") : row;
}
