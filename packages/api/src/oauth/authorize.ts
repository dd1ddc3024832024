import {
  fieldApp,
  isRegisteredRedirect,
  lesserScope,
  redirectWith,
  requestedScope,
  type Scope,
} from "@fieldcase/core";
import type { CallingApp } from "../apps/calling-app.ts";
import { findApp } from "../apps/clients.ts";
import { audit } from "../audit/audit.ts";
import { signBrowserOut } from "../browser-sessions/browser-sessions.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { lockUser } from "../users/lock-user.ts";
import type { UserView } from "../users/schemas.ts";
import { issueCode } from "./grant-codes.ts";
import { OAuthError } from "./oauth-error.ts";
import { readParameters } from "./parameters.ts";
import { authorizationInput } from "./schemas.ts";

/** Where the browser goes next: back to the app, with a code or an error. */
type Redirect = { redirectTo: string };

export type Consent = {
  app: { name: string; developer: string | null };
  user: UserView;
  scope: Scope;
  redirectUri: string;
};

type Terms = { scope: Scope; codeChallenge: string; keyThumbprint: string | undefined };

type AuthorizationRequest = {
  app: CallingApp;
  isFieldApp: boolean;
  redirectUri: string;
  terms: Terms | OAuthError;
  answer(members: Record<string, string>): Redirect;
};

/** `query` is that of the `/authorize` page. */
export async function readConsent(
  ctx: UserContext,
  { query }: { query: string },
): Promise<Consent | Redirect> {
  const { app, redirectUri, terms, answer } = await readRequest(ctx, query);
  if (terms instanceof OAuthError) return answer(errorMembers(terms));
  const { name, developer } = app;
  return { app: { name, developer }, user: ctx.user, scope: terms.scope, redirectUri };
}

/** `allow` is the scope that the user saw, which the app's may have outgrown since. */
export async function decideConsent(
  ctx: UserContext,
  { query, allow }: { query: string; allow: Scope | null },
): Promise<Redirect> {
  const { app, isFieldApp, redirectUri, terms, answer } = await readRequest(ctx, query);
  if (terms instanceof OAuthError) return answer(errorMembers(terms));
  if (!allow) {
    // As when its code is traded: the phone's browser must not stay signed in to the dashboard.
    if (isFieldApp) await signBrowserOut(ctx);
    return answer({ error: "access_denied", error_description: "The user said no." });
  }

  return transact(ctx, async (tx) => {
    const scope = lesserScope(terms.scope, allow);
    const parties = { userId: tx.user.id, appId: app.id };
    await lockUser(tx, tx.user.id);
    const grant = "authorization_code";
    const { code } = await issueCode(tx, { ...terms, ...parties, grant, scope, redirectUri });
    await audit(tx, "oauth.authorized", { ...parties, detail: { scope } });
    return answer({ code });
  });
}

/** A fault in the client or its redirect URI is shown, never sent (RFC 6749 section 4.1.2.1). */
async function readRequest(ctx: UserContext, query: string): Promise<AuthorizationRequest> {
  const parameters = new URLSearchParams(query);
  const only = (name: string): string => {
    const [value = "", ...more] = parameters.getAll(name);
    return more.length === 0 ? value : "";
  };
  const app = await findApp(ctx, only("client_id"));
  if (!app) throw faultyLink("names no app that this server knows (client_id)");
  const redirectUri = only("redirect_uri");
  const isFieldApp = only("client_id") === fieldApp.clientId;
  const isOwnCallback = isFieldApp && redirectUri === ctx.request.origin + fieldApp.callbackPath;
  if (!isOwnCallback && !isRegisteredRedirect(app.redirectUris, redirectUri)) {
    throw faultyLink("leads to no address that is registered for the app (redirect_uri)");
  }
  // `iss` tells an app that uses several servers which one has answered (RFC 9207).
  const always = { state: only("state"), iss: ctx.request.origin };
  return {
    app,
    isFieldApp,
    redirectUri,
    terms: readTerms(app, parameters),
    answer: (members) => ({ redirectTo: redirectWith(redirectUri, { ...members, ...always }) }),
  };
}

function readTerms(app: CallingApp, parameters: URLSearchParams): Terms | OAuthError {
  if (app.suspendedAt) return new OAuthError("temporarily_unavailable", "The app is suspended.");
  if ((parameters.get("response_type") || "code") !== "code") {
    return new OAuthError("unsupported_response_type", "Send response_type=code.");
  }
  try {
    const input = readParameters(parameters, authorizationInput);
    const scope = requestedScope(input.scope, app.scope);
    if (!scope) return new OAuthError("invalid_scope", `Ask for ${app.scope} or less.`);
    return { scope, codeChallenge: input.code_challenge, keyThumbprint: input.dpop_jkt };
  } catch (error) {
    if (error instanceof OAuthError) return error;
    throw error;
  }
}

function errorMembers({ error, message }: OAuthError): Record<string, string> {
  return { error, error_description: message };
}

function faultyLink(fault: string): Problem {
  return new Problem("invalid_request", `This link ${fault}. Tell the app's developer.`);
}
