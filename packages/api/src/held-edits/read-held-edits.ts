import { applyMergePatch, hasRole, isJsonObject, mergeUpload, validateData } from "@fieldcase/core";
import { cases, heldEdits } from "@fieldcase/db";
import { and, eq, inArray, ne } from "drizzle-orm";
import type { z } from "zod";
import type { UserContext } from "../callers/caller.ts";
import { following, loadEditFacts } from "../cases/edit-facts.ts";
import { loadCase } from "../cases/load-case.ts";
import type { Edit } from "../cases/read-upload.ts";
import { readableBy } from "../cases/readable.ts";
import type { CaseAddress } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { editionOf } from "../configurations/questionnaire.ts";
import { newestFirst } from "../database/paging.ts";
import { theRow } from "../database/the-row.ts";
import { Problem } from "../errors/problem.ts";
import {
  fateOf,
  findHeldEdit,
  type HeldEdit,
  inboxEntryOf,
  selectHeldEdits,
} from "./held-edit-rows.ts";
import type { HeldEditView, InboxInput, inboxOutput, PreviewInput } from "./schemas.ts";

type Decision = Pick<PreviewInput, "choices" | "patch">;

export async function loadHeldEdit(ctx: UserContext, row: CaseRow, id: string): Promise<HeldEdit> {
  const held = await findHeldEdit(ctx, row.id, id);
  if (!held) throw new Problem("not_found", "This case has no held edit with this id.");
  return held;
}

/** The facts for judging a held edit now, with the corrections of whoever is resolving it. */
export async function loadHeldFacts(
  ctx: UserContext,
  row: CaseRow,
  held: HeldEdit,
  { patch }: Decision = {},
): Promise<Edit["facts"]> {
  const facts = await loadEditFacts(ctx, row, held.baseKnown ? held.baseRevision : undefined);
  const data = isJsonObject(patch) ? applyMergePatch(held.data, patch) : held.data;
  const upload = { edition: editionOf(facts.questionnaire, held.edition), data };
  return { ...(await following(ctx, row, facts, held.followsId)), upload };
}

/** Merged afresh with the current data, however far the case has moved on. */
async function viewOf(
  ctx: UserContext,
  row: CaseRow,
  held: HeldEdit,
  decision: Decision = {},
): Promise<HeldEditView> {
  const facts = await loadHeldFacts(ctx, row, held, decision);
  const { edition, data } = held;
  const errors = validateData(facts.upload.edition, facts.upload.data);
  const { content: result, conflicts } =
    errors.length > 0
      ? { content: facts.current, conflicts: [] }
      : mergeUpload({ ...facts, upload: { ...facts.upload, edition }, choices: decision.choices });
  const people = theRow(await selectHeldEdits(ctx).where(eq(heldEdits.id, held.id)));
  const { author, device } = people;
  return {
    ...fateOf(people),
    author,
    device,
    edition,
    data,
    revision: row.revision,
    conflicts,
    errors,
    result,
  };
}

/** Also for a case in the trash, whose held edits are a reason to restore it. */
export async function listHeldEdits(
  ctx: UserContext,
  address: CaseAddress,
): Promise<{ heldEdits: HeldEditView[] }> {
  const row = await loadCase(ctx, address, { evenDeleted: true });
  const open = await ctx.db
    .select()
    .from(heldEdits)
    .where(and(eq(heldEdits.caseId, row.id), eq(heldEdits.status, "open")))
    .orderBy(heldEdits.createdAt, heldEdits.id);
  const views: HeldEditView[] = [];
  for (const held of open) views.push(await viewOf(ctx, row, held));
  return { heldEdits: views };
}

export async function previewHeldEdit(
  ctx: UserContext,
  input: PreviewInput,
): Promise<{ heldEdit: HeldEditView }> {
  const row = await loadCase(ctx, input, { evenDeleted: true });
  const held = await loadHeldEdit(ctx, row, input.heldEditId);
  return { heldEdit: await viewOf(ctx, row, held, input) };
}

/** Across cases. It is how an author who has lost access learns what became of an edit. */
export async function listInbox(
  ctx: UserContext,
  input: InboxInput,
): Promise<z.infer<typeof inboxOutput>> {
  const page = newestFirst(heldEdits.createdAt, heldEdits.id, input);
  const ownOnly = input.mine || !hasRole(ctx.user, "reviewer");
  const found = await selectHeldEdits(ctx)
    .where(
      and(
        ownOnly ? eq(heldEdits.authorId, ctx.user.id) : undefined,
        input.status === "open" ? eq(heldEdits.status, "open") : undefined,
        input.status === "closed" ? ne(heldEdits.status, "open") : undefined,
        input.reason && eq(heldEdits.reason, input.reason),
        input.configuration ? eq(cases.configuration, input.configuration) : undefined,
        page.where,
      ),
    )
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, (row) => [row.createdAt, row.id]);
  const readable = await ctx.db
    .select({ id: cases.id })
    .from(cases)
    .where(
      and(
        inArray(
          cases.id,
          rows.map((row) => row.caseId),
        ),
        readableBy(ctx.user),
      ),
    );
  const named = new Set(readable.map(({ id }) => id));
  return { heldEdits: rows.map((row) => inboxEntryOf(row, named.has(row.caseId))), cursor };
}
