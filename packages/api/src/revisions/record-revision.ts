import {
  type CaseContent,
  type CaseStatus,
  contentInEdition,
  diffData,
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
import { contentOf } from "../cases/case-rows.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import {
  editionOf,
  loadQuestionnaire,
  markInUse,
  type Questionnaire,
} from "../configurations/questionnaire.ts";
import { contentColumns, sizeOfText } from "./content-columns.ts";
import { type HistoryEntry, historyEntry } from "./history.ts";
import { nextRevision } from "./numbering.ts";
import { storeEdit } from "./store-edit.ts";

/** More would make a revision's list of paths as large as the case. */
const maxPaths = 200;
const maxPathLength = 500;

/** The innermost thing around an answer whose path is short enough to list. */
function holderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/", maxPathLength));
}

type Facts = {
  outcome: RevisionOutcome;
  baseRevision?: number;
  heldEditId?: string;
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

type NewAnswers = Facts & { questionnaire: Questionnaire; content: CaseContent };

/** All that an edit writes. `row` is the case after it, and `text` the JSON of its answers. */
export type PlannedEdit = {
  row: CaseRow;
  text: string;
  sortName: string;
  facts: Facts & { paths: string[] };
  history: HistoryEntry;
};

export function planEdit(
  { clock }: UserContext,
  row: CaseRow,
  { questionnaire, content, ...facts }: NewAnswers,
): PlannedEdit {
  const now = clock.now();
  const text = JSON.stringify(content.data);
  const size = sizeOfText(text);
  const before = contentInEdition(questionnaire.editions, contentOf(row), content.edition);
  const { fields } = editionOf(questionnaire, content.edition);
  const paths = diffData(fields, before.data, content.data)
    .slice(0, maxPaths)
    .map(({ path }) => (path.length > maxPathLength ? holderOf(path) : path));
  const { sortName, ...columns } = contentColumns(questionnaire, row.code, content, now);
  const revision = nextRevision(questionnaire.numbering, row.revision);
  const state = { ...stateAfterEdit(row), revision, editedRevision: revision, updatedAt: now };
  const next = { ...row, ...columns, ...state, size };
  const history = historyEntry(revision, contentOf(row), contentOf(next));
  return { row: next, text, sortName, facts: { ...facts, paths: [...new Set(paths)] }, history };
}

/** Stores new answers on a case that the transaction has locked. */
export async function recordEdit(
  tx: UserContext,
  row: CaseRow,
  answers: NewAnswers,
): Promise<CaseRow> {
  await markInUse(tx, answers.questionnaire, answers.content.edition);
  const edit = planEdit(tx, row, answers);
  await storeEdit(tx, edit);
  return edit.row;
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
    updatedAt: tx.clock.now(),
    ...(status === "submitted" && { submittedAt: tx.clock.now() }),
    ...(status === "active" && { activeRevision: revision, activeName: row.name }),
  };
  await tx.db
    .update(cases)
    .set({ ...change, changedIn: currentTransactionId })
    .where(eq(cases.id, row.id));
  const next = { ...row, ...change };
  await insertRevision(tx, next, contentOf(row), facts);
  return next;
}
