import { accessTokenExpiry, includedScopes, type Scope } from "@fieldcase/core";
import { userTokens } from "@fieldcase/db";
import { and, eq, lte } from "drizzle-orm";
import type { Services } from "../services.ts";
import type { DeviceToken } from "../tokens/look-up.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import type { TokenOutput } from "./schemas.ts";

type Grant = {
  device: DeviceToken["device"];
  scope: Scope;
  refreshToken: string;
  /**
   * The refresh token that was traded. Using the access token shows that the answer arrived, and so
   * supersedes that one. Waiting for the next refresh would let two holders keep in step unseen.
   */
  predecessorHash?: string;
};

/** Call it with the device's row locked. */
export async function issueAccessToken(
  { db, clock }: Services,
  { device, scope, refreshToken, predecessorHash }: Grant,
): Promise<TokenOutput> {
  const now = clock.now();
  const token = newSecret("accessToken");
  const expiresAt = accessTokenExpiry(device, now);
  await db
    .delete(userTokens)
    .where(and(eq(userTokens.deviceId, device.id), lte(userTokens.expiresAt, now)));
  await db.insert(userTokens).values({
    hash: hashSecret(token),
    kind: "access",
    deviceId: device.id,
    predecessorHash,
    scope,
    expiresAt,
  });
  return {
    access_token: token,
    token_type: tokenType(device),
    expires_in: Math.round((expiresAt.getTime() - now.getTime()) / 1_000),
    refresh_token: refreshToken,
    scope: includedScopes(scope).join(" "),
    device_id: device.ownId,
  };
}

export function tokenType({ keyThumbprint }: DeviceToken["device"]): TokenOutput["token_type"] {
  return keyThumbprint ? "DPoP" : "Bearer";
}
