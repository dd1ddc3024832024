import { type HoldReason, validateData } from "@fieldcase/core";
import { heldEdits } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import type { Edit } from "../cases/read-upload.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { touchCase } from "../cases/touch-case.ts";
import { markInUse } from "../configurations/questionnaire.ts";
import { theRow } from "../database/the-row.ts";
import { linkImages } from "../images/link-images.ts";
import { sizeOf } from "../revisions/content-columns.ts";
import { closeReplaced, editFingerprint, findOpenTwin } from "./close-held-edit.ts";

type Held = { row: CaseRow; id?: string };

/** Keeps a refused edit, once however often it is sent. */
export async function holdEdit(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
  reason: HoldReason,
): Promise<Held> {
  const { upload } = edit.facts;
  // A deletion and lost access are judged before validity. An edit that could not even be stored
  // exactly gets no id, so its device keeps it.
  if (validateData({ ...upload.edition, fields: undefined }, upload.data).length > 0)
    return { row };

  const twin = await findOpenTwin(tx, row, edit);
  if (twin) await tx.db.update(heldEdits).set({ reason }).where(eq(heldEdits.id, twin));
  const held = twin ? { row, id: twin } : await insertHeldEdit(tx, row, edit, reason);
  // One that cannot be applied as it is must not displace one that can.
  if (validateData(upload.edition, upload.data).length > 0) return held;
  return { ...held, row: await closeReplaced(tx, held.row, edit, held.id) };
}

async function insertHeldEdit(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
  reason: HoldReason,
): Promise<Held> {
  const { upload, base, questionnaire } = edit.facts;
  sizeOf(upload.data);
  await markInUse(tx, questionnaire, upload.edition.edition);
  const { id } = theRow(
    await tx.db
      .insert(heldEdits)
      .values({
        caseId: row.id,
        authorId: tx.user.id,
        deviceId: tx.caller.device?.id,
        reason,
        baseRevision: edit.baseRevision,
        baseKnown: base !== undefined,
        followsId: edit.followsId,
        edition: upload.edition.edition,
        data: upload.data,
        fingerprint: editFingerprint(edit),
        status: "open",
        createdAt: tx.clock.now(),
      })
      .returning({ id: heldEdits.id }),
  );
  // Now, by its author's rights: whoever resolves it later did not put the ids there.
  await linkImages(tx, row.id, edit.newImages);
  return { id, row: await touchCase(tx, { ...row, openHeldEdits: row.openHeldEdits + 1 }) };
}
