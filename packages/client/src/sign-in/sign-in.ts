import { uuid } from "../device/bytes.ts";
import type { Device } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { accepted } from "../network/request.ts";
import type { Credentials, Session, User } from "../types.ts";
import { postOAuth, requestAsApp } from "./app-token.ts";

/** `token` is a user token, or an access token where there is a `refreshToken`. */
export type Tokens = { token: string; refreshToken?: string };

/** It has no tokens once it has ended. */
export type SignIn = { user: User; deviceId: string; tokens?: Tokens };

export type Identity = { user: User; device: { id: string } };

export function sessionOf({ user, deviceId, tokens }: SignIn): Session {
  return { user, deviceId, state: tokens ? "active" : "ended" };
}

export function versionHeader({ device }: Device): Record<string, string> {
  return device.appVersion ? { "App-Version": device.appVersion } : {};
}

export async function deviceId({ records, app, random }: Device): Promise<string> {
  const fresh = uuid(random);
  return (await records.update(app.deviceId, (kept) => kept ?? fresh)) ?? fresh;
}

export function keepSignIn(device: Device, identity: Identity, tokens: Tokens): Promise<Session> {
  const { id, email, name, role } = identity.user;
  const signIn = { user: { id, email, name, role }, deviceId: identity.device.id, tokens };
  return device.records.transact((tx) => {
    tx.set(device.app.signIn, signIn);
    tx.set(device.app.granted, undefined);
    return sessionOf(signIn);
  });
}

export async function signInByPassword(device: Device, given: Credentials): Promise<Session> {
  const { email, password, totp } = given;
  const answer = await requestAsApp<Identity & { userToken: string }>(device, {
    method: "POST",
    path: "/api/v1/sessions",
    headers: versionHeader(device),
    json: { email, password, totp, device: { ...device.device, id: await deviceId(device) } },
  });
  const body = accepted(answer, "userToken");
  return keepSignIn(device, body, { token: body.userToken });
}

/** Forgets the tokens first, so that it works offline. The user's cases stay for their return. */
export async function signOut(device: Device): Promise<void> {
  const tokens = await device.records.transact(async (tx) => {
    const signIn = await tx.get(device.app.signIn);
    tx.set(device.app.signIn, undefined);
    tx.set(device.app.granted, undefined);
    return signIn?.tokens;
  });
  if (!tokens) return;
  try {
    await postOAuth(device, "revoke", { token: tokens.refreshToken ?? tokens.token });
  } catch (error) {
    // Nobody holds the token any more, and it runs out by itself.
    if (!(error instanceof ClientError)) throw error;
  }
}
