import { lesserScope, requestedScope } from "@fieldcase/core";
import { transact } from "../database/transact.ts";
import { reportedVersion } from "../devices/headers.ts";
import { keyRefusal } from "../dpop/binding.ts";
import { Problem } from "../errors/problem.ts";
import { findDeviceToken } from "../tokens/look-up.ts";
import { invalidUserToken, presentToken } from "../tokens/user-tokens.ts";
import { issueAccessToken } from "./access-tokens.ts";
import { admitDevice, type OAuthContext, requireSecretFor } from "./client.ts";
import { OAuthError } from "./oauth-error.ts";
import { readParameters } from "./parameters.ts";
import { refreshGrantInput, type TokenOutput } from "./schemas.ts";

export async function tradeRefreshToken(ctx: OAuthContext): Promise<TokenOutput> {
  const input = readParameters(ctx.form, refreshGrantInput);
  const secret = input.refresh_token;
  const found = await findDeviceToken(ctx, secret);
  if (found?.token.kind !== "refresh" || found.app.id !== ctx.app.id) throw invalidUserToken();
  const { app, device, token } = found;
  requireSecretFor(ctx, device);

  const appVersion = input.app_version ?? reportedVersion(ctx.request.headers) ?? device.appVersion;
  const refusal = keyRefusal(found, await admitDevice(ctx, appVersion));
  if (refusal) throw refusal;
  // Clients repeat the scope that they were granted, also after an admin has narrowed the app's.
  const asked = requestedScope(input.scope, device.scope ?? "review");
  if (!asked) throw new OAuthError("invalid_scope", "Ask for no more than the user granted.");

  const outcome = await transact(ctx, async (tx) => {
    const presented = await presentToken(tx, { ...found, secret, appVersion });
    if (presented instanceof Problem) return presented;
    return issueAccessToken(tx, {
      device: { ...device, expiresAt: presented.expiresAt },
      scope: lesserScope(app.scope, asked),
      refreshToken: presented.successor ?? secret,
      predecessorHash: token.hash,
    });
  });
  if (outcome instanceof Problem) throw outcome;
  return outcome;
}
