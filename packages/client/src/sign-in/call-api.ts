import type { Account } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { type Answer, accepted, type Call, errorOf, request } from "../network/request.ts";
import { postOAuth, requestAsApp } from "./app-token.ts";
import { type Tokens, versionHeader } from "./sign-in.ts";

const aboutTheToken = [
  "authentication_required",
  "invalid_user_token",
  "user_token_expired",
  "access_token_expired",
];

/** Enough for a token that another tab replaced, a refresh, and both once more. */
const maxAttempts = 5;

/** A call under /api/v1 as the account's user, and never as whoever has signed in since. */
export async function callApi<Body>(account: Account, call: Call): Promise<Answer<Body>> {
  for (let attempt = 1; ; attempt++) {
    const tokens = await storedTokens(account);
    const send = tokens.refreshToken ? request : requestAsApp;
    const answer = await send<Body>(account, {
      ...call,
      path: `/api/v1${call.path}`,
      headers: {
        ...call.headers,
        ...versionHeader(account),
        Authorization: `Bearer ${tokens.token}`,
      },
    });
    const renewed = answer.headers.get("User-Token");
    if (renewed) await replaceTokens(account, tokens, { ...tokens, token: renewed });
    if (answer.status !== 401 || !aboutTheToken.includes(answer.body.code ?? "")) return answer;
    if (attempt === maxAttempts) throw errorOf(answer);
    if ((await storedTokens(account)).token !== tokens.token) continue;
    await replaceTokens(account, tokens, await refresh(account, tokens));
  }
}

async function storedTokens({ records, app, userId }: Account): Promise<Tokens> {
  const signIn = await records.get(app.signIn);
  if (signIn && signIn.user.id !== userId) throw userChanged();
  if (!signIn?.tokens) throw signInRequired();
  return signIn.tokens;
}

/** Undefined where the sign-in is over. */
async function refresh(account: Account, { refreshToken }: Tokens): Promise<Tokens | undefined> {
  if (!refreshToken) return undefined;
  const answer = await postOAuth(account, "token", {
    grant_type: "refresh_token",
    refresh_token: refreshToken,
    app_version: account.device.appVersion,
  });
  if (answer.body.error === "invalid_grant") return undefined;
  const body = accepted(answer, "refresh_token");
  return { token: body.access_token, refreshToken: body.refresh_token };
}

/** A late answer must not undo a renewal or a sign-in that came after its request. */
async function replaceTokens(account: Account, sent: Tokens, tokens?: Tokens): Promise<void> {
  await account.records.update(account.app.signIn, (signIn) =>
    signIn?.tokens?.token === sent.token ? { ...signIn, tokens } : signIn,
  );
}

export function signInRequired(): ClientError {
  return new ClientError("sign_in_required", "Sign in to go on. Unsent work is kept.");
}

export function userChanged(): ClientError {
  return new ClientError("user_changed", "Somebody else has signed in on this device meanwhile.");
}
