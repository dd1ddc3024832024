import { type CaseContent, type Gate, type UploadFacts, validateData } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import {
  editionOf,
  loadQuestionnaire,
  type Questionnaire,
} from "../configurations/questionnaire.ts";
import { findHeldEdit } from "../held-edits/held-edit-rows.ts";
import { contentAt, findRevision } from "../revisions/history.ts";
import { contentOf, lockOf } from "./case-rows.ts";
import type { LockView } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

export function gateOf(ctx: Context, row: CaseRow, { policies }: Questionnaire): Gate<LockView> {
  const lock = lockOf(ctx, row);
  const othersLock = lock && !lock.mine ? lock : undefined;
  return { policies, status: row.status, deleted: row.deletedAt !== null, othersLock };
}

export type EditFacts = Omit<UploadFacts<LockView>, "upload"> & { questionnaire: Questionnaire };

/** All that core needs to judge an edit from this base, but for the edit itself. */
export async function loadEditFacts(
  ctx: Context,
  row: CaseRow,
  baseRevision: number | undefined,
): Promise<EditFacts> {
  const questionnaire = await loadQuestionnaire(ctx, row.configuration, row.stamp);
  const current = contentOf(row);
  const base =
    baseRevision === undefined ? undefined : await loadBase(ctx, row, current, baseRevision);
  const { editions } = questionnaire;
  return { ...gateOf(ctx, row, questionnaire), questionnaire, editions, current, base };
}

/**
 * A device sends its edits from the old base until it learns that its held edit was applied. What
 * is new in them is their difference from that held edit. Measured from the old base, taking a
 * change back would look like no edit, and a corrected row like a second one.
 */
export async function following(
  ctx: Context,
  row: CaseRow,
  facts: EditFacts,
  appliedId: string | null | undefined,
): Promise<EditFacts> {
  const applied = appliedId ? await findHeldEdit(ctx, row.id, appliedId) : undefined;
  if (!applied) return facts;
  const { edition, data } = applied;
  const isValid = validateData(editionOf(facts.questionnaire, edition), data).length === 0;
  return isValid ? { ...facts, base: { edition, data } } : facts;
}

async function loadBase(
  ctx: Context,
  row: CaseRow,
  current: CaseContent,
  revision: number,
): Promise<CaseContent | undefined> {
  if (revision === row.revision) return current;
  if (revision < row.editedRevision) return contentAt(ctx, row, revision);
  // A change of status alone is no newer edit. After a restore, numbers can have gaps.
  const known = revision < row.revision && (await findRevision(ctx, row.id, revision));
  return known ? current : undefined;
}
