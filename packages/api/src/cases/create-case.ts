import {
  type CaseContent,
  jsonEqual,
  type Pointer,
  recalculate,
  validateData,
} from "@fieldcase/core";
import { casePeople, cases, configurations } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import {
  editionOf,
  loadQuestionnaire,
  markInUse,
  type Questionnaire,
} from "../configurations/questionnaire.ts";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { linkImages } from "../images/link-images.ts";
import { contentColumns, sizeOf } from "../revisions/content-columns.ts";
import { firstRevision } from "../revisions/history.ts";
import { nextRevision } from "../revisions/numbering.ts";
import { viewAt } from "../revisions/read-revisions.ts";
import { insertRevision } from "../revisions/record-revision.ts";
import { summarize } from "./case-rows.ts";
import { newImages } from "./new-images.ts";
import { invalidData } from "./refusals.ts";
import type { CaseWithData, CreateInput, WriteOutput } from "./schemas.ts";
import { type CaseRow, findCases } from "./select-cases.ts";

export function createCase(ctx: UserContext, input: CreateInput): Promise<WriteOutput> {
  const id = input.id ?? crypto.randomUUID();
  return transact(ctx, async (tx) => {
    const questionnaire = await loadQuestionnaire(tx, input.configuration);
    if (input.id) {
      // There is no row to lock yet, so repeats at the same instant queue on the id.
      await tx.db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${id}, 0))`);
      const [existing] = await findCases(tx, [id], "whole");
      if (existing) return repeatOf(tx, questionnaire, existing, input);
    }
    const edition = editionOf(questionnaire, input.edition ?? questionnaire.newest.edition);
    const faults = validateData(edition, input.data);
    if (faults.length > 0) throw invalidData(faults);
    sizeOf(input.data);

    const data = recalculate(edition, input.data);
    const irrelevant = await insertCase(tx, questionnaire, id, { edition: edition.edition, data });
    const row = theRow(await findCases(tx, [id], "summary"));
    return created({ ...summarize(tx, { ...row, irrelevant }), data }, input);
  });
}

/** The answers go back only where calculating has changed them. */
function created({ data, ...view }: CaseWithData, input: CreateInput): WriteOutput {
  return { outcome: "created", case: jsonEqual(data, input.data) ? view : { ...view, data } };
}

/** Gives its irrelevant answers. */
async function insertCase(
  tx: UserContext,
  questionnaire: Questionnaire,
  id: string,
  content: CaseContent,
): Promise<Pointer[] | null> {
  await markInUse(tx, questionnaire, content.edition);
  const { lastCaseNumber } = theRow(
    await tx.db
      .update(configurations)
      .set({ lastCaseNumber: sql`${configurations.lastCaseNumber} + 1` })
      .where(eq(configurations.code, questionnaire.code))
      .returning(),
  );
  const { numbering } = questionnaire;
  const code = `${questionnaire.code}_${lastCaseNumber + numbering.skippedCaseNumbers}`;
  const revision = nextRevision(numbering, 0);
  const now = tx.clock.now();
  const row = {
    id,
    code,
    configuration: questionnaire.code,
    ownerId: tx.user.id,
    version: 1,
    status: "draft" as const,
    revision,
    editedRevision: revision,
    createdAt: now,
    updatedAt: now,
    ...contentColumns(questionnaire, code, content, now),
    size: sizeOf(content.data),
  };
  await tx.db.insert(cases).values(row);
  await tx.db.insert(casePeople).values({ caseId: id, userId: tx.user.id });
  await insertRevision(tx, row, undefined, { outcome: "created" });
  await linkImages(tx, id, newImages(questionnaire, content, [], { byOwner: true }));
  return row.irrelevant;
}

/** The same person sending the same id and data has merely missed the first answer. */
async function repeatOf(
  tx: UserContext,
  questionnaire: Questionnaire,
  row: CaseRow,
  input: CreateInput,
): Promise<WriteOutput> {
  const first = await firstRevision(tx, row.id);
  if (first.userId === tx.user.id && row.configuration === input.configuration) {
    const { deletedAt: _deletedAt, ...then } = await viewAt(tx, row, first);
    const owner = { id: tx.user.id, name: tx.user.name };
    const asCreated = { ...then, owner, lock: null, openHeldEdits: 0 };
    const edition = editionOf(questionnaire, then.edition);
    const isValid = validateData(edition, input.data).length === 0;
    if (isValid && jsonEqual(then.data, recalculate(edition, input.data))) {
      return created(asCreated, input);
    }
  }
  throw new Problem(
    "case_exists",
    "A case with this id exists, made with other data. Upload to it with a baseRevision, or pick a new id.",
  );
}
