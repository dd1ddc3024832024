import { hasRole, type Person } from "@fieldcase/core";
import { casePeople, cases, revisions, users } from "@fieldcase/db";
import { and, count, desc, eq, isNotNull, isNull, ne, type SQL, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { summarize } from "../cases/case-rows.ts";
import { loadCase } from "../cases/load-case.ts";
import { readableBy } from "../cases/readable.ts";
import type { CaseAddress, CaseView } from "../cases/schemas.ts";
import { findCases } from "../cases/select-cases.ts";
import { oldestFirst } from "../database/paging.ts";
import type { QueueInput, QueuePage, Stage } from "./schemas.ts";

/** The cases that wait at one stage of review, the longest waiting first. */
export async function listQueue(ctx: UserContext, input: QueueInput): Promise<QueuePage> {
  const [page, submitted, returned] = await Promise.all([
    readPage(ctx, input),
    countWaiting(ctx, "submitted"),
    countWaiting(ctx, "returned"),
  ]);
  return { ...page, totals: { submitted, returned } };
}

/** The submitted case after this one, so that a case that was skipped comes up last. */
export async function nextInQueue(
  ctx: UserContext,
  address: CaseAddress,
): Promise<{ case: CaseView | null }> {
  const { id, submittedAt } = await loadCase(ctx, address);
  const place = sql`(${submittedAt?.toISOString() ?? "-infinity"}::timestamptz, ${id}::uuid)`;
  const [next] = await ctx.db
    .select({ id: cases.id })
    .from(cases)
    .where(and(waitingAt("submitted", ctx.user), ne(cases.id, id)))
    .orderBy(sql`(${cases.submittedAt}, ${cases.id}) < ${place}`, cases.submittedAt, cases.id)
    .limit(1);
  return { case: (next && (await summariesOf(ctx, [next.id])).get(next.id)) ?? null };
}

async function readPage(ctx: UserContext, input: QueueInput): Promise<Omit<QueuePage, "totals">> {
  const step = ctx.db
    .select({
      userId: revisions.userId,
      createdAt: revisions.createdAt,
      comments: revisions.comments,
    })
    .from(revisions)
    .where(and(eq(revisions.caseId, cases.id), eq(revisions.outcome, input.stage)))
    .orderBy(desc(revisions.revision))
    .limit(1)
    .as("step");
  // The case's own column lets PostgreSQL cut the page before it looks for the steps.
  const since = input.stage === "submitted" ? cases.submittedAt : step.createdAt;
  const page = oldestFirst(since, cases.id, input);
  const found = await ctx.db
    .select({
      id: cases.id,
      user: { id: users.id, name: users.name },
      createdAt: step.createdAt,
      comments: step.comments,
      since,
    })
    .from(cases)
    .crossJoinLateral(step)
    .innerJoin(users, eq(users.id, step.userId))
    .where(and(waitingAt(input.stage, ctx.user), page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, (row) => [row.since ?? row.createdAt, row.id]);
  const summaries = await summariesOf(
    ctx,
    rows.map(({ id }) => id),
  );
  const queued = rows.flatMap(({ id, user, createdAt, comments }) => {
    const summary = summaries.get(id);
    const facts = { user, createdAt: createdAt.toISOString(), comments: comments?.length ?? 0 };
    return summary ? [{ ...summary, step: facts }] : [];
  });
  return { cases: queued, cursor };
}

async function summariesOf(ctx: UserContext, ids: string[]): Promise<Map<string, CaseView>> {
  const rows = await findCases(ctx, ids, "summary");
  return new Map(rows.map((row) => [row.id, summarize(ctx, row)]));
}

export async function countWaiting({ db, user }: UserContext, stage: Stage): Promise<number> {
  const [row] = await db.select({ total: count() }).from(cases).where(waitingAt(stage, user));
  return row?.total ?? 0;
}

// A return always has a comment, and saying so lets the small index on those be used.
export const wasReturned = sql`(${cases.id}, ${cases.version}) in (
  select ${revisions.caseId}, ${revisions.version} from ${revisions}
  where ${revisions.outcome} = 'returned' and ${isNotNull(revisions.comments)})`;

function waitingAt(stage: Stage, person: Person): SQL | undefined {
  return and(
    isNull(cases.deletedAt),
    stage === "submitted"
      ? sql`${cases.status} = 'submitted'`
      : and(sql`${cases.status} = 'draft'`, wasReturned),
    hasRole(person, "reviewer") ? undefined : and(readableBy(person), belongingTo(person)),
  );
}

/** Of a team's cases a member may read all, but waits only on these. */
function belongingTo({ id }: Person): SQL {
  return sql`(${cases.id} in (
      select ${casePeople.caseId} from ${casePeople}
      where ${casePeople.userId} = ${id} and ${casePeople.removedAt} is null)
    or exists (
      select from ${revisions}
      where ${revisions.caseId} = ${cases.id} and ${revisions.version} = ${cases.version}
        and ${revisions.outcome} = 'submitted' and ${revisions.userId} = ${id}))`;
}
