import { activeVersion, type CaseContent, lockEndsAt, lockHolds } from "@fieldcase/core";
import { type Context, editorId } from "../callers/caller.ts";
import type { CaseView, CaseWithData, LockView } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

export function contentOf(row: Pick<CaseRow, "edition" | "data" | "retired">): CaseContent {
  return { edition: row.edition, data: row.data, ...(row.retired && { retired: row.retired }) };
}

/** The lock that holds now. One that has lapsed is as good as none, swept or not. */
export function lockOf({ caller, clock }: Context, row: CaseRow): LockView | null {
  const editor = row.lock?.device ?? row.lock?.session;
  if (!row.lock || !editor) return null;
  const lock = { expiresAt: row.lock.expiresAt, editorExpiresAt: editor.expiresAt };
  if (!lockHolds(lock, clock.now())) return null;
  return {
    holder: { ...row.lock.holder, device: editor.name },
    expiresAt: lockEndsAt(lock).toISOString(),
    mine: editor.id === editorId(caller),
  };
}

export function summarize(ctx: Context, row: CaseRow): CaseView {
  return {
    id: row.id,
    code: row.code,
    configuration: row.configuration,
    edition: row.edition,
    name: row.name,
    version: row.version,
    activeVersion: activeVersion(row),
    revision: row.revision,
    status: row.status,
    lock: lockOf(ctx, row),
    updatedAt: row.updatedAt.toISOString(),
    owner: { id: row.ownerId, name: row.ownerName },
    openHeldEdits: row.openHeldEdits,
    ...(row.irrelevant && { irrelevant: row.irrelevant }),
    ...(row.deletedAt && { deletedAt: row.deletedAt.toISOString() }),
  };
}

export function viewWithData(ctx: Context, row: CaseRow): CaseWithData {
  return { ...summarize(ctx, row), ...contentOf(row) };
}

/** What the public may know of an active version: its answers, and nothing about people. */
export function forThePublic<View extends CaseView>(view: View): View {
  return { ...view, lock: null, owner: undefined, openHeldEdits: undefined, retired: undefined };
}
