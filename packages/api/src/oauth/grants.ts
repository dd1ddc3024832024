import { lifetimes } from "@fieldcase/core";
import { holdApp } from "../apps/app-rows.ts";
import { transact } from "../database/transact.ts";
import { issueAppToken } from "../tokens/app-tokens.ts";
import { identifyClient, type OAuthContext, requireAdmission } from "./client.ts";
import { invalidClient, OAuthError } from "./oauth-error.ts";
import { single } from "./parameters.ts";
import { tradeRefreshToken } from "./refresh.ts";
import { pairingGrantType, type TokenOutput } from "./schemas.ts";
import { tradeAuthorizationCode, tradePairingCode } from "./trade-code.ts";

const grants = new Map<string, (ctx: OAuthContext) => Promise<TokenOutput>>([
  ["client_credentials", tradeClientCredentials],
  ["authorization_code", tradeAuthorizationCode],
  ["refresh_token", tradeRefreshToken],
  [pairingGrantType, tradePairingCode],
]);

export const grantTypes: string[] = [...grants.keys()];

export function chooseGrant(form: URLSearchParams): (ctx: OAuthContext) => Promise<TokenOutput> {
  const grantType = single(form, "grant_type");
  if (!grantType) throw new OAuthError("invalid_request", "Send a form with grant_type.");
  const grant = grants.get(grantType);
  if (grant) return grant;
  throw new OAuthError("unsupported_grant_type", `Send one of ${grantTypes.join(", ")}.`);
}

/** An app token stands for no device, so it is bound to no DPoP key. */
async function tradeClientCredentials(ctx: OAuthContext): Promise<TokenOutput> {
  if (ctx.app.isPublic) {
    throw new OAuthError("unauthorized_client", "A public app gets no app token. Use a code.");
  }
  if (!ctx.sentSecret) throw invalidClient();
  await requireAdmission(ctx);
  const token = await transact(ctx, async (tx) => {
    // A rotation that is withdrawing this secret and the app's tokens would miss the new one.
    await holdApp(tx, tx.app.id);
    await identifyClient(tx, tx.request.headers, tx.form);
    return issueAppToken(tx, tx.app);
  });
  return { access_token: token, token_type: "Bearer", expires_in: lifetimes.appToken };
}
