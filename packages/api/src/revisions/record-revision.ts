import {
  type CaseContent,
  type CaseStatus,
  type Configuration,
  caseName,
  contentInEdition,
  diffData,
  irrelevantAnswers,
  limits,
  type Pointer,
  sortName,
  stateAfterEdit,
} from "@fieldcase/core";
import {
  type Comment,
  cases,
  currentTransactionId,
  type RevisionOutcome,
  revisions,
} from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { type CaseRow, contentOf } from "../cases/case-rows.ts";
import {
  editionOf,
  loadQuestionnaire,
  markInUse,
  type Questionnaire,
} from "../configurations/questionnaire.ts";
import { Problem } from "../errors/problem.ts";
import { historyEntry } from "./history.ts";
import { nextRevision } from "./numbering.ts";

/** More would make a revision's list of paths as large as the case. */
const maxPaths = 200;

export function sizeOf(data: unknown): number {
  const size = Buffer.byteLength(JSON.stringify(data));
  if (size <= limits.caseBytes) return size;
  const detail = `This case would be ${size} bytes, and the limit is ${limits.caseBytes}. Shorten it.`;
  throw new Problem("too_large", detail);
}

type ContentColumns = Pick<
  typeof cases.$inferSelect,
  "edition" | "data" | "retired" | "irrelevant" | "size" | "name" | "sortName"
>;

export function irrelevantIn(
  edition: Configuration,
  { data }: CaseContent,
  now: Date,
): Pointer[] | undefined {
  const pointers = irrelevantAnswers(edition, data, now);
  return pointers.length > 0 ? pointers : undefined;
}

export function contentColumns(
  questionnaire: Questionnaire,
  code: string,
  content: CaseContent,
  now: Date,
): ContentColumns {
  const { edition, data, retired = null } = content;
  const configuration = editionOf(questionnaire, edition);
  const answer = caseName(configuration, data);
  // The name is a label for lists. The answer itself stays whole, in `data`.
  const name = answer?.slice(0, 300).toWellFormed().replaceAll("\0", "\ufffd") ?? null;
  const size = sizeOf(data);
  const irrelevant = irrelevantIn(configuration, content, now) ?? null;
  return { edition, data, retired, irrelevant, size, name, sortName: sortName(name, code) };
}

type Facts = {
  outcome: RevisionOutcome;
  baseRevision?: number;
  heldEditId?: string;
  paths?: string[];
  comments?: Comment[];
};

export async function insertRevision(
  tx: UserContext,
  row: Pick<
    CaseRow,
    "id" | "revision" | "version" | "status" | "edition" | "data" | "retired" | "updatedAt"
  >,
  before: CaseContent | undefined,
  facts: Facts,
): Promise<void> {
  const { id: caseId, revision, version, status, edition } = row;
  await tx.db.insert(revisions).values({
    caseId,
    revision,
    version,
    status,
    edition,
    paths: [],
    ...facts,
    ...historyEntry(revision, before, contentOf(row)),
    userId: tx.user.id,
    deviceId: tx.caller.device?.id,
    createdAt: row.updatedAt,
  });
}

async function advance(
  tx: UserContext,
  row: CaseRow,
  change: Partial<Omit<typeof cases.$inferSelect, "changedIn">> & { revision: number },
  facts: Facts,
): Promise<CaseRow> {
  const columns = { ...change, updatedAt: tx.clock.now() };
  await tx.db
    .update(cases)
    .set({ ...columns, changedIn: currentTransactionId })
    .where(eq(cases.id, row.id));
  const next = { ...row, ...columns };
  await insertRevision(tx, next, contentOf(row), facts);
  return next;
}

/** Stores new answers on a case that the transaction has locked. */
export async function recordEdit(
  tx: UserContext,
  row: CaseRow,
  {
    questionnaire,
    content,
    ...facts
  }: Facts & { questionnaire: Questionnaire; content: CaseContent },
): Promise<CaseRow> {
  await markInUse(tx, questionnaire, content.edition);
  const before = contentInEdition(questionnaire.editions, contentOf(row), content.edition);
  const { fields } = editionOf(questionnaire, content.edition);
  const paths = diffData(fields, before.data, content.data)
    .slice(0, maxPaths)
    .map(({ path }) => path);
  const columns = contentColumns(questionnaire, row.code, content, tx.clock.now());
  const revision = nextRevision(questionnaire.numbering, row.revision);
  const change = { ...columns, ...stateAfterEdit(row), revision, editedRevision: revision };
  return advance(tx, row, change, { ...facts, paths });
}

export async function recordStatus(
  tx: UserContext,
  row: CaseRow,
  status: CaseStatus,
  facts: Facts,
): Promise<CaseRow> {
  const { numbering } = await loadQuestionnaire(tx, row.configuration, row.stamp);
  const revision = nextRevision(numbering, row.revision);
  const change = {
    status,
    revision,
    ...(status === "submitted" && { submittedAt: tx.clock.now() }),
    ...(status === "active" && { activeRevision: revision, activeName: row.name }),
  };
  return advance(tx, row, change, facts);
}
