import { addSeconds, hasRole } from "@fieldcase/core";
import { apps, casePeople, cases, devices, heldEdits, users } from "@fieldcase/db";
import { and, desc, eq, isNotNull, isNull, lt, ne, not, or, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { canStillRenew } from "../devices/can-still-renew.ts";
import { listInbox } from "../held-edits/read-held-edits.ts";
import { inboxInput } from "../held-edits/schemas.ts";
import { countWaiting, listQueue, wasReturned } from "../review/queue.ts";
import { queueInput } from "../review/schemas.ts";
import { overseenUsers } from "../users/overseen.ts";

/** Of each kind, the overview names this many and counts the rest. */
const limit = 5;

/** Phones stay offline for days as a matter of course. */
const silentAfterDays = 7;

const total = sql`count(*) over ()`.mapWith(Number);

/** A reviewer is waited for by submitted cases, and a member by returned ones. */
function stageFor({ user }: UserContext): "submitted" | "returned" {
  return hasRole(user, "reviewer") ? "submitted" : "returned";
}

export async function countWork(ctx: UserContext): Promise<{ review: number; conflicts: number }> {
  const [review, conflicts] = await Promise.all([
    countWaiting(ctx, stageFor(ctx)),
    countHeldEdits(ctx),
  ]);
  return { review, conflicts };
}

export async function readAttention(ctx: UserContext) {
  const stage = stageFor(ctx);
  const [queue, inbox, held, drafts, watched] = await Promise.all([
    listQueue(ctx, queueInput.parse({ stage, limit })),
    listInbox(ctx, inboxInput.parse({ limit })),
    countHeldEdits(ctx),
    ownDrafts(ctx),
    worryingDevices(ctx),
  ]);
  return {
    review: { stage, total: queue.totals[stage], items: queue.cases },
    heldEdits: { total: held, items: inbox.heldEdits },
    drafts,
    devices: { ...watched, silentAfterDays },
  };
}

function countHeldEdits({ db, user }: UserContext): Promise<number> {
  const own = hasRole(user, "reviewer") ? undefined : eq(heldEdits.authorId, user.id);
  return db.$count(heldEdits, and(sql`${heldEdits.status} = 'open'`, own));
}

async function ownDrafts(ctx: UserContext) {
  const { id, code, configuration, name, updatedAt } = cases;
  const rows = await ctx.db
    .select({ draft: { id, code, configuration, name }, updatedAt, total })
    .from(cases)
    .innerJoin(casePeople, eq(casePeople.caseId, id))
    .where(
      and(
        eq(casePeople.userId, ctx.user.id),
        isNull(casePeople.removedAt),
        eq(cases.status, "draft"),
        isNull(cases.deletedAt),
        stageFor(ctx) === "returned" ? not(wasReturned) : undefined,
      ),
    )
    .orderBy(desc(updatedAt), id)
    .limit(limit);
  const items = rows.map((row) => ({ ...row.draft, updatedAt: row.updatedAt.toISOString() }));
  return { total: rows[0]?.total ?? 0, items };
}

/** Flagged and not yet revoked, or silent while its token still works. The flagged come first. */
async function worryingDevices({ db, user, clock }: UserContext) {
  const { id, name, lastSeenAt, flaggedAt, signOutReason } = devices;
  const now = clock.now();
  const flagged = and(
    isNotNull(flaggedAt),
    or(isNull(signOutReason), ne(signOutReason, "revoked")),
  );
  const silent = and(
    lt(lastSeenAt, addSeconds(now, -silentAfterDays * 86_400)),
    canStillRenew(now),
  );
  const rows = await db
    .select({ device: { id, name, userName: users.name }, lastSeenAt, flaggedAt, total })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(and(overseenUsers(user), or(flagged, silent)))
    .orderBy(isNull(flaggedAt), lastSeenAt, id)
    .limit(limit);
  const items = rows.map((row) => ({
    ...row.device,
    lastSeenAt: row.lastSeenAt.toISOString(),
    isFlagged: row.flaggedAt !== null,
  }));
  return { total: rows[0]?.total ?? 0, items };
}
