import { lostAccessSince } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { readUpload } from "../cases/read-upload.ts";
import type { UploadInput } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { loadQuestionnaire } from "../configurations/questionnaire.ts";
import { type Claim, rememberHeld } from "../idempotency/keys.ts";
import { findRevision } from "../revisions/history.ts";
import { closeHeldEdit } from "./close-held-edit.ts";
import { holdEdit } from "./hold-edit.ts";

/** Keeps the edit of somebody who could read the case at their base, and cannot any more. */
export async function holdAfterLostAccess(
  tx: UserContext,
  row: CaseRow,
  input: UploadInput,
  claim: Claim | undefined,
): Promise<{ heldEditId?: string }> {
  if (!(await couldReadBase(tx, row, input.baseRevision ?? 0))) return {};
  if (claim?.reused) throw claim.reused;
  if (claim?.heldEditId) return { heldEditId: claim.heldEditId };

  const edit = await readUpload(tx, row, input);
  const held = await holdEdit(tx, row, edit, "no_access");
  if (!held.id) return {};
  // A repeat of an upload that went through: its device needs an id to let go of it, but nobody
  // must be asked to apply it a second time.
  if (claim?.answer) await closeHeldEdit(tx, held.row, held.id, "applied");
  if (claim) await rememberHeld(tx, claim, held.id);
  return { heldEditId: held.id };
}

async function couldReadBase(
  tx: UserContext,
  row: CaseRow,
  baseRevision: number,
): Promise<boolean> {
  const base = await findRevision(tx, row.id, baseRevision);
  if (!base) return false;
  const { teamChangedAt } = await loadQuestionnaire(tx, row.configuration, row.stamp);
  const [user] = await tx.db.select().from(users).where(eq(users.id, tx.user.id));
  const endings = [row.person?.removedAt ?? null, teamChangedAt, user?.reviewerUntil ?? null];
  return lostAccessSince(base.createdAt, endings);
}
