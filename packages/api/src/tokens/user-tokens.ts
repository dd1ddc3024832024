import { judgeUserToken, type SignIn, type TokenPolicy, type TokenVerdict } from "@fieldcase/core";
import { devices, locks, userTokens } from "@fieldcase/db";
import { and, eq, isNull } from "drizzle-orm";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSeed, successorOf } from "./secrets.ts";

export const tokenColumns = {
  hash: userTokens.hash,
  predecessorHash: userTokens.predecessorHash,
  successorSeed: userTokens.successorSeed,
  supersededAt: userTokens.supersededAt,
};

type Presentation = {
  secret: string;
  token: Pick<typeof userTokens.$inferSelect, keyof typeof tokenColumns>;
  device: SignIn & { id: string };
  app: TokenPolicy;
};

type Accepted = { expiresAt: Date; successor?: string };

export function invalidUserToken(): Problem {
  return new Problem(
    "invalid_user_token",
    "This user token is wrong or revoked. Retry with the stored one if that is newer; else sign in.",
  );
}

/** Judges a token, and stores what its use changes. Most uses change nothing, and write nothing. */
export async function presentUserToken(
  services: Services,
  presentation: Presentation,
): Promise<Accepted | Problem> {
  const { token, device } = presentation;
  const verdict = judge(presentation, services.clock.now());
  if (verdict.kind === "expired") return refuse(services, verdict, device.id);
  const settled = verdict.kind === "accept" && !token.predecessorHash;
  if (settled && verdict.expiresAt.getTime() === device.expiresAt.getTime()) return verdict;

  return transact(services, async (tx) => {
    // Parallel requests and revocations queue on the device's row; then each reads afresh.
    const [lockedDevice] = await tx.db
      .select()
      .from(devices)
      .where(eq(devices.id, device.id))
      .for("no key update");
    const [freshToken] = await tx.db
      .select()
      .from(userTokens)
      .where(eq(userTokens.hash, token.hash));
    if (!lockedDevice || !freshToken) return invalidUserToken();
    return recordUse(tx, { ...presentation, token: freshToken, device: lockedDevice });
  });
}

function judge({ token, device, app }: Presentation, now: Date): TokenVerdict {
  const { signedInAt, expiresAt } = device;
  const { supersededAt, successorSeed } = token;
  const hasSuccessor = successorSeed !== null;
  return judgeUserToken({ signedInAt, expiresAt, supersededAt, hasSuccessor }, app, now);
}

async function recordUse(tx: Services, presentation: Presentation): Promise<Accepted | Problem> {
  const { token, device } = presentation;
  const now = tx.clock.now();
  const verdict = judge(presentation, now);
  if (verdict.kind === "expired" || verdict.kind === "copied")
    return refuse(tx, verdict, device.id);

  const { expiresAt } = verdict;
  await tx.db.update(devices).set({ expiresAt, lastSeenAt: now }).where(eq(devices.id, device.id));
  if (token.predecessorHash) {
    const predecessor = eq(userTokens.hash, token.predecessorHash);
    await tx.db.update(userTokens).set({ supersededAt: now }).where(predecessor);
    await tx.db
      .update(userTokens)
      .set({ predecessorHash: null })
      .where(eq(userTokens.hash, token.hash));
  }
  // Its locks ended when the token expired, and a renewal must not revive them.
  if (now >= device.expiresAt) await tx.db.delete(locks).where(eq(locks.deviceId, device.id));
  if (verdict.kind === "accept") return { expiresAt };
  return { expiresAt, successor: await tellSuccessor(tx, presentation) };
}

async function tellSuccessor(
  tx: Services,
  { secret, token, device }: Presentation,
): Promise<string> {
  if (token.successorSeed) return successorOf(secret, token.successorSeed);
  const successorSeed = newSeed();
  const successor = successorOf(secret, successorSeed);
  await tx.db.update(userTokens).set({ successorSeed }).where(eq(userTokens.hash, token.hash));
  await tx.db
    .insert(userTokens)
    .values({ hash: hashSecret(successor), deviceId: device.id, predecessorHash: token.hash });
  return successor;
}

async function refuse(
  { db, clock }: Services,
  verdict: { kind: "expired" | "copied" },
  deviceId: string,
): Promise<Problem> {
  if (verdict.kind === "expired") {
    const detail = "This sign-in is too old to be renewed. Ask the user for the password.";
    return new Problem("user_token_expired", detail);
  }
  await db
    .update(devices)
    .set({ flaggedAt: clock.now() })
    .where(and(eq(devices.id, deviceId), isNull(devices.flaggedAt)));
  return invalidUserToken();
}
