import { digest, secret } from "../device/bytes.ts";
import type { Device } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { type Members, readMember, writeQuery } from "../network/query.ts";
import { accepted, request } from "../network/request.ts";
import type { OAuthOptions, Session } from "../types.ts";
import { postOAuth } from "./app-token.ts";
import { deviceId, type Identity, keepSignIn, type Tokens, versionHeader } from "./sign-in.ts";

/** Stored, as the app may be unloaded while the browser has the user. */
export type Attempt = { state: string; verifier: string; redirectUri: string };

/** Tokens whose user is not known yet, and the digest of the code that they were traded for. */
export type Granted = { code: string; tokens: Tokens };

/** Several tabs may each have one open. */
const attemptsKept = 5;

export function pair(device: Device, codeOrLink: string): Promise<Session> {
  const code = readMember(codeOrLink.trim(), "code") ?? codeOrLink.trim();
  return trade(device, code, { grant_type: "urn:fieldcase:params:oauth:grant-type:pairing_code" });
}

export async function startOAuth(device: Device, options: OAuthOptions): Promise<string> {
  const { redirectUri, scope } = options;
  const attempt = { state: secret(device.random), verifier: secret(device.random), redirectUri };
  await device.records.update(device.app.attempts, (kept = []) =>
    [...kept, attempt].slice(-attemptsKept),
  );
  return `${device.url}/authorize?${writeQuery({
    response_type: "code",
    client_id: device.clientId,
    redirect_uri: redirectUri,
    scope,
    state: attempt.state,
    code_challenge: digest(attempt.verifier),
    code_challenge_method: "S256",
  })}`;
}

export async function finishOAuth(device: Device, link: string): Promise<Session> {
  const { records, app } = device;
  const state = readMember(link, "state");
  const attempt = (await records.get(app.attempts))?.find((kept) => kept.state === state);
  if (!attempt) {
    throw new ClientError(
      "invalid_grant",
      "This sign-in did not begin here, or is over. Try again.",
    );
  }
  const code = readMember(link, "code");
  if (!code) {
    const message = readMember(link, "error_description") ?? "The sign-in was not allowed.";
    throw new ClientError(readMember(link, "error") ?? "invalid_grant", message);
  }
  const session = await trade(device, code, {
    grant_type: "authorization_code",
    redirect_uri: attempt.redirectUri,
    code_verifier: attempt.verifier,
  });
  await records.update(app.attempts, (kept) => kept?.filter((other) => other.state !== state));
  return session;
}

/** A code works once, so its tokens are stored at once: a second call goes on from them. */
async function trade(device: Device, code: string, grant: Members): Promise<Session> {
  const kept = await device.records.get(device.app.granted);
  const tokens = kept?.code === digest(code) ? kept.tokens : await redeem(device, code, grant);
  const answer = await request<Identity>(device, {
    method: "GET",
    path: "/api/v1/me",
    headers: { ...versionHeader(device), Authorization: `Bearer ${tokens.token}` },
  });
  return keepSignIn(device, accepted(answer, "user"), tokens);
}

async function redeem(device: Device, code: string, grant: Members): Promise<Tokens> {
  const answer = await postOAuth(device, "token", {
    ...grant,
    code,
    device_id: await deviceId(device),
    device_name: device.device.name,
    platform: device.device.platform,
    app_version: device.device.appVersion,
  });
  const body = accepted(answer, "refresh_token");
  const tokens = { token: body.access_token, refreshToken: body.refresh_token };
  await device.records.update(device.app.granted, () => ({ code: digest(code), tokens }));
  return tokens;
}
