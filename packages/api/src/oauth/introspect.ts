import {
  earliest,
  includedScopes,
  lesserScope,
  renewalDeadline,
  type Scope,
} from "@fieldcase/core";
import { findAppToken } from "../tokens/app-tokens.ts";
import { judgeToken } from "../tokens/judge-token.ts";
import { type DeviceToken, findDeviceToken } from "../tokens/look-up.ts";
import { tokenType } from "./access-tokens.ts";
import { type OAuthContext, requireAdmission } from "./client.ts";
import { invalidClient } from "./oauth-error.ts";
import { readParameters } from "./parameters.ts";
import { type IntrospectionOutput, tokenInput } from "./schemas.ts";

const inactive = { active: false };

/** RFC 7662. Asking is no use of the token: it extends, renews and flags nothing. */
export async function introspectToken(ctx: OAuthContext): Promise<IntrospectionOutput> {
  if (!ctx.sentSecret) throw invalidClient();
  await requireAdmission(ctx);
  const { token: secret } = readParameters(ctx.form, tokenInput);
  const found = await findDeviceToken(ctx, secret);
  if (found) return found.app.id === ctx.app.id ? describeDeviceToken(ctx, found) : inactive;

  const appToken = await findAppToken(ctx, secret);
  if (appToken?.appId !== ctx.app.id || ctx.clock.now() >= appToken.expiresAt) return inactive;
  return { ...active(ctx, ctx.app.scope, appToken.expiresAt), token_type: "Bearer" };
}

function describeDeviceToken(ctx: OAuthContext, found: DeviceToken): IntrospectionOutput {
  const { app, token, device, user } = found;
  const { kind } = judgeToken(found, ctx.clock.now());
  if (kind === "expired" || kind === "copied") return inactive;
  if (app.requireDpop && !device.keyThumbprint) return inactive;
  const deadline = renewalDeadline(device, app);
  const scope = lesserScope(app.scope, token.scope ?? device.scope);
  return {
    ...active(ctx, scope, earliest(token.expiresAt ?? deadline, deadline)),
    sub: user.id,
    username: user.email,
    device_id: device.ownId,
    // Without a type, a resource server cannot take a refresh token for an access token.
    ...(token.kind !== "refresh" && { token_type: tokenType(device) }),
    ...(device.keyThumbprint && { cnf: { jkt: device.keyThumbprint } }),
  };
}

function active({ app, request }: OAuthContext, scope: Scope, until: Date): IntrospectionOutput {
  return {
    active: true,
    iss: request.origin,
    client_id: app.clientId,
    scope: includedScopes(scope).join(" "),
    exp: Math.floor(until.getTime() / 1_000),
  };
}
