import { addSeconds, lifetimes } from "@fieldcase/core";
import { grantCodes } from "@fieldcase/db";
import { and, eq, isNull } from "drizzle-orm";
import { keepSession } from "../browser-sessions/keep-session.ts";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";

export type GrantCode = typeof grantCodes.$inferSelect;

type NewCode = Omit<typeof grantCodes.$inferInsert, "hash" | "sessionId" | "expiresAt">;

/**
 * Call it with the user's row locked, and never for a device. A code starts a new sign-in, with
 * which a device could outlive its max-age and its revocation, widen its scope or shed its DPoP key.
 */
export async function issueCode(
  tx: UserContext,
  values: NewCode,
): Promise<{ code: string; expiresAt: Date }> {
  const { sessionId } = tx.caller;
  if (sessionId && !(await keepSession(tx, sessionId))) {
    throw new Problem("authentication_required", "You were just signed out. Sign in again.");
  }
  const kind = values.grant === "pairing_code" ? "pairingCode" : "authorizationCode";
  const code = newSecret(kind);
  const expiresAt = addSeconds(tx.clock.now(), lifetimes[kind]);
  await tx.db
    .insert(grantCodes)
    .values({ ...values, hash: hashSecret(code), sessionId, expiresAt });
  return { code, expiresAt };
}

export async function findCode({ db }: Services, code: string): Promise<GrantCode | undefined> {
  const [found] = await db
    .select()
    .from(grantCodes)
    .where(eq(grantCodes.hash, hashSecret(code)));
  return found;
}

/** For a suspension or a new password: also the codes that an admin made for this user. */
export async function endCodesOf({ db }: Services, userId: string): Promise<void> {
  await db
    .delete(grantCodes)
    .where(and(eq(grantCodes.userId, userId), isNull(grantCodes.deviceId)));
}
