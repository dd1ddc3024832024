import { randomUUID } from "node:crypto";
import type { JsonObject } from "@fieldcase/core";
import { expect } from "@playwright/test";
import type { Account } from "./team.ts";

export type Case = {
  id: string;
  code: string;
  configuration: string;
  version: number;
  revision: number;
  status: string;
  data?: JsonObject;
};

/** The members of the REST API's answers that the tests read. */
type Body = { code?: string; outcome?: string; userToken: string; id: string; case: Case };

type Reply = { status: number; body: Body };

export type Phone = {
  userToken: string;
  call(method: string, path: string, body?: object): Promise<Reply>;
  create(configuration: string, data: JsonObject): Promise<Case>;
  read(seen: Case): Promise<Case>;
  /** Edits from the revision that `base` holds, however old that is by now. */
  upload(base: Case, patch: JsonObject): Promise<Reply>;
  submit(seen: Case): Promise<Case>;
};

/** The address of a case, in the dashboard and under /api/v1 alike. */
export function casePath({ configuration, id }: Case): string {
  return `/cases/${configuration}/${id}`;
}

/** A device that speaks to the server as a mobile app does, over plain HTTP. */
export async function signInPhone(
  app: { url: string; appToken: string },
  { email, password }: Account,
  name: string,
): Promise<Phone> {
  const headers = new Headers({ "App-Token": app.appToken });

  async function call(method: string, path: string, body?: object): Promise<Reply> {
    const request = new Request(`${app.url}/api/v1${path}`, {
      method,
      headers,
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    if (body && !(body instanceof FormData))
      request.headers.set("Content-Type", "application/json");
    const response = await fetch(request);
    return { status: response.status, body: JSON.parse((await response.text()) || "{}") };
  }

  async function succeed(method: string, path: string, body?: object): Promise<Body> {
    const reply = await call(method, path, body);
    expect(reply.status, JSON.stringify(reply.body)).toBeLessThan(300);
    return reply.body;
  }

  const device = { id: randomUUID(), name, platform: "Android 15", appVersion: "2.4.0" };
  const { userToken } = await succeed("POST", "/sessions", { email, password, device });
  headers.set("Authorization", `Bearer ${userToken}`);

  return {
    userToken,
    call,
    create: async (configuration, data) =>
      (await succeed("POST", `/cases/${configuration}`, { data })).case,
    read: async (seen) => (await succeed("GET", casePath(seen))).case,
    upload: (base, patch) => call("POST", casePath(base), { baseRevision: base.revision, patch }),
    submit: async (seen) =>
      (await succeed("POST", `${casePath(seen)}/submit`, { revision: seen.revision })).case,
  };
}
