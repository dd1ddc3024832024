import { lesserScope } from "@fieldcase/core";
import { admitApp } from "../apps/admit-app.ts";
import type { CallingApp } from "../apps/calling-app.ts";
import { type Caller, missingAppToken } from "../callers/caller.ts";
import { namesDevice, reportedVersion } from "../devices/headers.ts";
import { acceptProof } from "../dpop/accept-proof.ts";
import { bindingRefusal } from "../dpop/binding.ts";
import { Problem } from "../errors/problem.ts";
import type { RequestFacts } from "../network/request-facts.ts";
import type { Services } from "../services.ts";
import { type DeviceToken, findDeviceToken, findTokens } from "./look-up.ts";
import { isSecretOf } from "./secrets.ts";
import { invalidUserToken, presentToken } from "./user-tokens.ts";

/** The app is checked first, then the DPoP proof, then the user. */
export async function identifyByTokens(services: Services, request: RequestFacts): Promise<Caller> {
  const { headers, responseHeaders } = request;
  const authorization = headers.get("authorization") ?? "";
  const [, scheme = "", secret = ""] = /^(Bearer|DPoP) +(\S+)$/i.exec(authorization) ?? [];
  const appToken = headers.get("app-token") ?? headers.get("ctoken");
  const known = await lookUp(services, appToken, secret);
  if (known instanceof Problem) return { refusal: known };
  const { app, found } = known;

  const appVersion = reportedVersion(headers) ?? found?.device.appVersion;
  const unadmitted = await admitApp(services, app, { appVersion });
  if (unadmitted && unadmitted.code !== "app_update_required") return { refusal: unadmitted };
  const proof = await acceptProof(services, request);
  if (proof instanceof Problem) return { refusal: proof };

  const asApp = { app, scope: app.scope, hasAppToken: Boolean(appToken), proof };
  // The app stays known, as a sign-in may tell a newer version than the token that it replaces.
  if (unadmitted) return { ...asApp, refusal: unadmitted };
  if (/^(Bearer)?$/i.test(authorization)) return asApp;
  if (!found) return { ...asApp, refusal: invalidUserToken() };
  // Before the token is judged, so that a copy without the key cannot get the device signed out.
  const refusal =
    bindingRefusal(found, proof, { scheme: scheme.toLowerCase(), secret }) ??
    (namesDevice(headers, found.device.ownId) ? undefined : anotherDevice());
  if (refusal) return { ...asApp, refusal };

  const presentation = { ...found, secret, appVersion: appVersion ?? null };
  const presented = await presentToken({ ...services, request }, presentation);
  if (presented instanceof Problem) return { ...asApp, refusal: presented };
  const { token, device, user } = found;
  responseHeaders.set("User-Token-Expires", (token.expiresAt ?? presented.expiresAt).toISOString());
  if (presented.successor) responseHeaders.set("User-Token", presented.successor);
  return { ...asApp, device, user, scope: lesserScope(app.scope, token.scope) };
}

async function lookUp(
  services: Services,
  appToken: string | null,
  secret: string,
): Promise<{ app: CallingApp; found?: DeviceToken } | Problem> {
  if (!appToken) {
    // Only an access token names its app.
    if (!isSecretOf("accessToken", secret)) return missingAppToken();
    const found = await findDeviceToken(services, secret);
    return found ? { app: found.app, found } : invalidUserToken();
  }
  const row = await findTokens(services, appToken, secret);
  if (!row) {
    const detail =
      "This app token is wrong, revoked or expired. POST /oauth/token gives a new one.";
    return new Problem("invalid_app_token", detail);
  }
  const { app, token, device, user } = row;
  if (!token || !device || !user || token.kind === "refresh") return { app };
  return { app, found: { app, token, device, user } };
}

function anotherDevice(): Problem {
  const detail = "This user token belongs to another device than Device-Id names. Sign in again.";
  return new Problem("invalid_user_token", detail);
}
