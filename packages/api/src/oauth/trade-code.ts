import { hash, randomUUID } from "node:crypto";
import { fieldApp, lesserScope, mayPair, type Person } from "@fieldcase/core";
import { browserSessions, devices, grantCodes, users } from "@fieldcase/db";
import { and, eq, gt } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import { reportedVersion } from "../devices/headers.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import { startSignIn } from "../devices/start-sign-in.ts";
import { missingProof } from "../dpop/binding.ts";
import type { Services } from "../services.ts";
import { lockUser } from "../users/lock-user.ts";
import { issueAccessToken } from "./access-tokens.ts";
import { admitDevice, type OAuthContext, requireSecretFor } from "./client.ts";
import { findCode, type GrantCode } from "./grant-codes.ts";
import { invalidGrant, OAuthError } from "./oauth-error.ts";
import { readParameters } from "./parameters.ts";
import {
  codeGrantInput,
  type PairingGrantInput,
  pairingGrantInput,
  type TokenOutput,
} from "./schemas.ts";

function unusableCode(): OAuthError {
  return invalidGrant("This code is wrong, used or expired. Ask the user for a new one.");
}

export async function tradeAuthorizationCode(ctx: OAuthContext): Promise<TokenOutput> {
  requireSecretFor(ctx, { grant: "authorization_code" });
  const input = readParameters(ctx.form, codeGrantInput);
  const code = await findCode(ctx, input.code);
  if (code?.grant !== "authorization_code" || code.appId !== ctx.app.id) throw unusableCode();
  // These come before the check for a replay, so that having seen a code signs nobody out.
  if (code.redirectUri !== input.redirect_uri) {
    throw invalidGrant("redirect_uri is not the one that the code was sent to.");
  }
  if (code.codeChallenge !== hash("sha256", input.code_verifier, "base64url")) {
    throw invalidGrant("code_verifier does not match the code_challenge.");
  }
  return trade(ctx, code, input);
}

export async function tradePairingCode(ctx: OAuthContext): Promise<TokenOutput> {
  const input = readParameters(ctx.form, pairingGrantInput);
  const code = await findCode(ctx, input.code);
  if (code?.grant !== "pairing_code" || code.appId !== ctx.app.id) throw unusableCode();
  if (code.deviceId) throw unusableCode();
  return trade(ctx, code, input);
}

async function trade(
  ctx: OAuthContext,
  { userId, expiresAt, deviceId, keyThumbprint: namedKey }: GrantCode,
  input: PairingGrantInput,
): Promise<TokenOutput> {
  if (!deviceId && ctx.clock.now() >= expiresAt) throw unusableCode();
  const appVersion = input.app_version ?? reportedVersion(ctx.request.headers) ?? null;
  const keyThumbprint = (await admitDevice(ctx, appVersion))?.keyThumbprint ?? null;
  if (!keyThumbprint && (namedKey || ctx.app.requireDpop)) throw missingProof();
  if (namedKey && namedKey !== keyThumbprint) {
    throw invalidGrant("The proof's key is not the one that dpop_jkt named.");
  }

  const outcome = await transact(ctx, async (tx) => {
    // Two trades of one code queue on the user's row; then each reads the code afresh.
    const user = await lockUser(tx, userId);
    const code = await findCode(tx, input.code);
    if (!code || user.suspendedAt) throw unusableCode();
    if (code.deviceId) return refuseReplay(tx, code, code.deviceId);
    if (!(await makerStillMay(tx, code, user))) throw unusableCode();

    const { device_id: id = randomUUID(), device_name: name, platform } = input;
    const { device, token } = await startSignIn(tx, {
      app: tx.app,
      userId,
      device: { id, name, platform, appVersion },
      defaultName: input.device_id ?? tx.app.name,
      grant: code.grant,
      scope: code.scope,
      keyThumbprint,
    });
    await useUp(tx, code, device.id);
    if (tx.app.clientId === fieldApp.clientId) await endConsentingSession(tx, code);
    const scope = lesserScope(tx.app.scope, code.scope);
    return issueAccessToken(tx, { device, scope, refreshToken: token });
  });
  if (outcome instanceof OAuthError) throw outcome;
  return outcome;
}

/**
 * Either party may be the thief, so an authorization code takes back what it issued (RFC 6749
 * section 4.1.2). A pairing code does not: a second scan must not undo the first.
 */
async function refuseReplay(
  tx: OAuthContext,
  { grant, userId, appId }: GrantCode,
  deviceId: string,
): Promise<OAuthError> {
  if (grant === "authorization_code") {
    await audit(tx, "oauth.code_replayed", { userId, appId, deviceId });
    await signDevicesOut(tx, eq(devices.id, deviceId), "copied");
  }
  return unusableCode();
}

/** Either one's role may have changed since the code was made. The command line is an admin. */
async function makerStillMay(
  { db, clock }: Services,
  { sessionId }: GrantCode,
  user: Person,
): Promise<boolean> {
  if (!sessionId) return user.role === "member";
  const [maker] = await db
    .select({ id: users.id, role: users.role })
    .from(browserSessions)
    .innerJoin(users, eq(users.id, browserSessions.userId))
    .where(and(eq(browserSessions.id, sessionId), gt(browserSessions.expiresAt, clock.now())));
  return maker !== undefined && mayPair(maker, user);
}

/**
 * The field app lives in the browser that consented. If that stayed signed in, whoever found the
 * phone could consent again after its revocation.
 */
async function endConsentingSession({ db }: Services, code: GrantCode): Promise<void> {
  if (code.grant !== "authorization_code" || !code.sessionId) return;
  await db.delete(browserSessions).where(eq(browserSessions.id, code.sessionId));
}

/** The row is gone if the session that made the code has ended meanwhile. */
async function useUp({ db }: Services, code: GrantCode, deviceId: string): Promise<void> {
  const used = await db
    .update(grantCodes)
    .set({ deviceId, sessionId: null })
    .where(eq(grantCodes.hash, code.hash))
    .returning({ hash: grantCodes.hash });
  if (used.length === 0) throw unusableCode();
}
