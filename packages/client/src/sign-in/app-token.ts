import type { Device } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { type Members, writeQuery } from "../network/query.ts";
import { type Answer, accepted, type Call, request } from "../network/request.ts";

export type TokenBody = { access_token: string; refresh_token: string };

export function postOAuth(
  device: Device,
  endpoint: "token" | "revoke",
  form: Members,
): Promise<Answer<TokenBody>> {
  return request(device, {
    method: "POST",
    path: `/oauth/${endpoint}`,
    headers: { "Content-Type": "application/x-www-form-urlencoded" },
    body: writeQuery({ client_id: device.clientId, client_secret: device.clientSecret, ...form }),
  });
}

async function fetchAppToken(device: Device): Promise<string> {
  if (!device.clientSecret) {
    const message = "Signing in by password needs `clientSecret`. Without one, pair or use OAuth.";
    throw new ClientError("invalid_client", message);
  }
  const answer = await postOAuth(device, "token", { grant_type: "client_credentials" });
  const token = accepted(answer, "access_token").access_token;
  await device.records.update(device.app.appToken, () => token);
  return token;
}

/** Sends the app token, and replaces one that the server no longer takes. */
export async function requestAsApp<Body>(device: Device, call: Call): Promise<Answer<Body>> {
  const send = (token: string): Promise<Answer<Body>> =>
    request(device, { ...call, headers: { ...call.headers, "App-Token": token } });
  const kept = await device.records.get(device.app.appToken);
  const answer = kept === undefined ? undefined : await send(kept);
  if (answer && answer.body.code !== "invalid_app_token") return answer;
  return send(await fetchAppToken(device));
}
