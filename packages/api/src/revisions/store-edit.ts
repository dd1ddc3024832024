import { cases, idempotencyKeys, revisions } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { preparedSql } from "../database/prepared.ts";
import { sqlStateOf, uniqueViolation } from "../errors/problem.ts";
import { type Claim, keyLock, withoutCaseData } from "../idempotency/keys.ts";
import type { PlannedEdit } from "./record-revision.ts";

const $ = sql.placeholder;

const store = preparedSql(sql`
  with changed as (
    update ${cases} set
      edition = ${$("edition")}, data = ${$("data")}, retired = ${$("retired")},
      irrelevant = ${$("irrelevant")}, size = ${$("size")}, name = ${$("name")},
      sort_name = ${$("sortName")}, version = ${$("version")}, status = ${$("status")},
      revision = ${$("revision")}, edited_revision = ${$("revision")}, updated_at = ${$("now")},
      changed_in = pg_current_xact_id()
    where id = ${$("id")} and changed_in = coalesce(${$("seenIn")}::xid8, changed_in)
      and coalesce(pg_try_advisory_xact_lock(hashtextextended(${$("keyLock")}, 0)), true)
    returning id, revision, version, status, edition, updated_at
  ), remembered as (
    insert into ${idempotencyKeys} (user_id, key, fingerprint, answer, created_at)
    select ${$("userId")}, ${$("key")}, ${$("fingerprint")}, ${$("answer")}, updated_at
    from changed where ${$("key")}::text is not null
  )
  insert into ${revisions} (case_id, revision, version, status, edition, created_at,
    outcome, user_id, device_id, base_revision, held_edit_id, paths, undo, snapshot)
  select *, ${$("outcome")}, ${$("userId")}, ${$("deviceId")}, ${$("baseRevision")},
    ${$("heldEditId")}, ${$("paths")}, ${$("undo")}, ${$("snapshot")}
  from changed
  returning revision`);

/** What an edit that holds no lock was judged on, and how it will be answered. */
type Unlocked = { seenIn: string; claim: Claim | undefined; answer: unknown };

/**
 * Outside a transaction, this one statement is the whole write. It stores nothing, and gives false,
 * if the case has changed since it was read, or if the key is in use or has been used.
 */
export async function storeIfUnchanged(
  ctx: UserContext,
  edit: PlannedEdit,
  unlocked: Unlocked,
): Promise<boolean> {
  try {
    return (await store(ctx.db, valuesOf(ctx, edit, unlocked))).length > 0;
  } catch (error) {
    if (sqlStateOf(error) === uniqueViolation) return false;
    throw error;
  }
}

/** For a case that the transaction has locked. */
export async function storeEdit(tx: UserContext, edit: PlannedEdit): Promise<void> {
  await store(tx.db, valuesOf(tx, edit));
}

function valuesOf(
  { user, caller }: UserContext,
  { row, text, sortName, facts, history }: PlannedEdit,
  unlocked?: Unlocked,
): Record<string, unknown> {
  const claim = unlocked?.claim;
  return {
    id: row.id,
    edition: row.edition,
    data: text,
    retired: json(row.retired),
    irrelevant: json(row.irrelevant),
    size: row.size,
    name: row.name,
    sortName,
    version: row.version,
    status: row.status,
    revision: row.revision,
    now: row.updatedAt.toISOString(),
    outcome: facts.outcome,
    userId: user.id,
    deviceId: caller.device?.id ?? null,
    baseRevision: facts.baseRevision ?? null,
    heldEditId: facts.heldEditId ?? null,
    paths: json(facts.paths),
    undo: json(history.undo),
    snapshot: json(history.snapshot),
    seenIn: unlocked?.seenIn ?? null,
    keyLock: claim ? keyLock(user.id, claim.key) : null,
    key: claim?.key ?? null,
    fingerprint: claim?.fingerprint ?? null,
    answer: claim ? json(withoutCaseData(unlocked.answer)) : null,
  };
}

function json(value: unknown): string | null {
  return value === null ? null : JSON.stringify(value);
}
