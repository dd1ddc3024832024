import { isLaterDay } from "@fieldcase/core";
import { devices, locks, userTokens } from "@fieldcase/db";
import { and, eq, isNull } from "drizzle-orm";
import { type AuditContext, type AuditSubject, audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import { recordActiveDay } from "../devices/active-days.ts";
import { markSeen } from "../devices/mark-seen.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import { Problem } from "../errors/problem.ts";
import { judgeToken } from "./judge-token.ts";
import type { DeviceToken } from "./look-up.ts";
import { hashSecret, newSeed, successorOf } from "./secrets.ts";

type Presentation = DeviceToken & {
  secret: string;
  /** What the device says that it runs now. */
  appVersion: string | null;
};

type Accepted = { expiresAt: Date; successor?: string };

export function invalidUserToken(): Problem {
  return new Problem(
    "invalid_user_token",
    "This user token is wrong or revoked. Retry with the stored one if that is newer; else sign in.",
  );
}

function expired({ token }: DeviceToken): Problem {
  if (token.kind === "access") {
    const detail = "This access token has expired. Trade the refresh token for a new one.";
    return new Problem("access_token_expired", detail);
  }
  const detail = "This sign-in is too old to be renewed. Ask the user to sign in again.";
  return new Problem("user_token_expired", detail);
}

/**
 * Judges a token, and stores what its use changes. Most uses change nothing, and write nothing.
 * A refusal is returned rather than thrown, so that the flag on a copied token is committed.
 */
export async function presentToken(
  ctx: AuditContext,
  presentation: Presentation,
): Promise<Accepted | Problem> {
  const { token, device, appVersion } = presentation;
  const verdict = judgeToken(presentation, ctx.clock.now());
  if (verdict.kind === "expired") return expired(presentation);
  const settled =
    verdict.kind === "accept" &&
    !token.predecessorHash &&
    appVersion === device.appVersion &&
    !isLaterDay(ctx.clock.now(), device.lastSeenAt);
  if (settled && verdict.expiresAt.getTime() === device.expiresAt.getTime()) return verdict;
  const onlyExtends = settled && ctx.clock.now() < device.expiresAt;
  if (onlyExtends && (await markSeen(ctx, { device, expiresAt: verdict.expiresAt })))
    return verdict;

  return transact(ctx, async (tx) => {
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

async function recordUse(
  tx: AuditContext,
  presentation: Presentation,
): Promise<Accepted | Problem> {
  const { token, device, appVersion } = presentation;
  const now = tx.clock.now();
  const verdict = judgeToken(presentation, now);
  if (verdict.kind === "expired") return expired(presentation);
  if (verdict.kind === "copied") return refuseCopy(tx, presentation);

  const { expiresAt } = verdict;
  await tx.db
    .update(devices)
    .set({ expiresAt, lastSeenAt: now, appVersion })
    .where(eq(devices.id, device.id));
  if (isLaterDay(now, device.lastSeenAt)) await recordActiveDay(tx, device.id);
  if (token.predecessorHash) {
    // An access token and a refresh token share a predecessor, whose 30 s start only once.
    const predecessor = eq(userTokens.hash, token.predecessorHash);
    await tx.db
      .update(userTokens)
      .set({ supersededAt: now })
      .where(and(predecessor, isNull(userTokens.supersededAt)));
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

async function tellSuccessor(tx: AuditContext, presentation: Presentation): Promise<string> {
  const { secret, token, device } = presentation;
  if (token.successorSeed) return successorOf(secret, token.successorSeed);
  const successorSeed = newSeed();
  const successor = successorOf(secret, successorSeed);
  await tx.db.update(userTokens).set({ successorSeed }).where(eq(userTokens.hash, token.hash));
  await tx.db.insert(userTokens).values({
    hash: hashSecret(successor),
    kind: token.kind,
    deviceId: device.id,
    predecessorHash: token.hash,
  });
  await audit(tx, "device.renewed", subjectOf(presentation));
  return successor;
}

async function refuseCopy(tx: AuditContext, copy: DeviceToken): Promise<Problem> {
  const device = eq(devices.id, copy.device.id);
  const flagged = await tx.db
    .update(devices)
    .set({ flaggedAt: tx.clock.now() })
    .where(and(device, isNull(devices.flaggedAt)))
    .returning({ id: devices.id });
  if (flagged.length > 0) await audit(tx, "device.flagged", subjectOf(copy));
  if (copy.app.onCopiedToken === "sign_out") await signDevicesOut(tx, device, "copied");
  return invalidUserToken();
}

function subjectOf({ user, device, app }: DeviceToken): AuditSubject {
  return { userId: user.id, deviceId: device.id, appId: app.id };
}
