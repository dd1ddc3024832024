import type { DeviceSetup } from "./device.ts";

type Account = Pick<DeviceSetup, "url" | "fetch" | "app" | "user" | "id">;

export type Answer<Body> = {
  status: number;
  body: Body & { code?: string; heldEditId?: string };
};
export type Call = <Body = object>(
  method: string,
  path: string,
  body?: object,
  idempotencyKey?: string,
) => Promise<Answer<Body>>;

/** The body of an answer that must not be a refusal. */
export function accepted<Body>({ status, body }: Answer<Body>): Body {
  if (status >= 300) throw new Error(`Unexpected ${status}: ${JSON.stringify(body)}`);
  return body;
}

async function answerOf<Body>(response: Response): Promise<Answer<Body>> {
  return { status: response.status, body: JSON.parse((await response.text()) || "{}") };
}

/** Calls the API as one device: stores renewed tokens, and signs in again when it has to. */
export function connect({ url, fetch, app, user, id }: Account): Call {
  let appToken = "";
  let userToken = "";
  let recovery: Promise<void> | undefined;

  async function send<Body>(method: string, path: string, body?: object, key?: string) {
    const presented = userToken;
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        "App-Token": appToken,
        ...(presented && { Authorization: `Bearer ${presented}` }),
        ...(body && { "Content-Type": "application/json" }),
        ...(key && { "Idempotency-Key": key }),
      },
      body: body && JSON.stringify(body),
    });
    if (userToken === presented) userToken = response.headers.get("User-Token") ?? userToken;
    return answerOf<Body>(response);
  }

  async function fetchAppToken(): Promise<void> {
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_id: app.clientId,
      client_secret: app.clientSecret,
    });
    const response = await fetch(`${url}/oauth/token`, { method: "POST", body });
    appToken = accepted(await answerOf<{ access_token: string }>(response)).access_token;
  }

  async function signIn(): Promise<void> {
    userToken = "";
    const request = { ...user, device: { id } };
    const answer = await send<{ userToken: string }>("POST", "/sessions", request);
    if (answer.body.code !== "invalid_app_token") userToken = accepted(answer).userToken;
  }

  return async <Body>(method: string, path: string, body?: object, key?: string) => {
    for (let attempt = 0; attempt < 20; attempt++) {
      const presented = appToken + userToken;
      const answer = await send<Body>(method, path, body, key);
      if (answer.status !== 401) return answer;
      if (presented === appToken + userToken) {
        const recover = answer.body.code === "invalid_app_token" ? fetchAppToken : signIn;
        recovery ??= recover().finally(() => {
          recovery = undefined;
        });
      }
      await recovery;
    }
    throw new Error(`${id} cannot sign in.`);
  };
}
