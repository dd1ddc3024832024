import { isJsonObject } from "@fieldcase/core";
import { idempotencyKeys, type StoredAnswer } from "@fieldcase/db";
import { and, eq, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { contentOfRevision } from "../revisions/history.ts";
import { fingerprintOf } from "./fingerprint.ts";

export type Write = { procedure: string; input: unknown };

export type Claim = {
  key: string;
  fingerprint: string;
  /** What became of this write the first time, if there was one. */
  answer?: StoredAnswer | null;
  heldEditId?: string | null;
  /** Set where the key was first sent with another write. */
  reused?: Problem;
};

/** The name of the advisory lock that every write with this key takes. */
export function keyLock(userId: string, key: string): string {
  return userId + key;
}

/** Takes the key until the transaction ends, so that a repeat at the same instant waits for it. */
export async function claimKey(
  { db, user }: UserContext,
  key: string,
  write: Write,
): Promise<Claim> {
  const fingerprint = fingerprintOf(write);
  await db.execute(
    sql`select pg_advisory_xact_lock(hashtextextended(${keyLock(user.id, key)}, 0))`,
  );
  const [first] = await db
    .select()
    .from(idempotencyKeys)
    .where(and(eq(idempotencyKeys.userId, user.id), eq(idempotencyKeys.key, key)));
  if (!first) return { key, fingerprint };
  if (first.fingerprint === fingerprint) return first;
  const detail = "This Idempotency-Key came with another request before. Give each write its own.";
  return { key, fingerprint, reused: new Problem("idempotency_key_reused", detail) };
}

export function rememberAnswer(tx: UserContext, claim: Claim, body: unknown): Promise<void> {
  return remember(tx, claim, { answer: withoutCaseData(body) });
}

export function rememberHeld(tx: UserContext, claim: Claim, heldEditId: string): Promise<void> {
  return remember(tx, claim, { heldEditId });
}

async function remember(
  { db, user, clock }: UserContext,
  { key, fingerprint }: Claim,
  fate: { answer: StoredAnswer } | { heldEditId: string },
): Promise<void> {
  await db
    .insert(idempotencyKeys)
    .values({ userId: user.id, key, fingerprint, createdAt: clock.now(), ...fate })
    .onConflictDoUpdate({ target: [idempotencyKeys.userId, idempotencyKeys.key], set: fate });
}

/** Keys are kept for good, so they must not hold a second copy of every merged case. */
export function withoutCaseData(body: unknown): StoredAnswer {
  if (!isJsonObject(body) || !isJsonObject(body.case) || !body.case.data) return { body };
  const { data: _data, retired: _retired, ...rest } = body.case;
  const dataOf = { caseId: String(rest.id), revision: Number(rest.revision) };
  return { body: { ...body, case: rest }, dataOf };
}

export async function firstAnswer<Answer>(tx: UserContext, stored: StoredAnswer): Promise<Answer> {
  if (!stored.dataOf) return stored.body as Answer;
  const body = stored.body as { case: object };
  const { data, retired } = await contentOfRevision(tx, stored.dataOf);
  return { ...body, case: { ...body.case, data, retired } } as Answer;
}
