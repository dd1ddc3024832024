import type { Entry } from "../cases/entry.ts";
import type { KeptForm } from "../forms/forms.ts";
import type { Photo } from "../photos/photos.ts";
import type { Attempt, Granted } from "../sign-in/oauth.ts";
import type { SignIn } from "../sign-in/sign-in.ts";
import type { Pause } from "../sync/back-off.ts";
import type { Feed } from "../sync/pull.ts";
import type { Key } from "./records.ts";

export type AppKeys = {
  deviceId: Key<string>;
  appToken: Key<string>;
  signIn: Key<SignIn>;
  attempts: Key<Attempt[]>;
  granted: Key<Granted>;
};

export type UserKeys = {
  forms: Key<KeptForm[]>;
  feed: Key<Feed>;
  pause: Key<Pause>;
  /** The last place given out in the outbox. */
  order: Key<number>;
  /** Without an id, the prefix of them all. */
  entry(id?: string): Key<Entry>;
  photo(id?: string): Key<Photo>;
  bytes(id: string): Key<Uint8Array>;
};

const part = encodeURIComponent;

export function appKeys(url: string, clientId: string): AppKeys {
  const root = `${part(url)}/apps/${part(clientId)}`;
  return {
    deviceId: `${root}/device-id`,
    appToken: `${root}/app-token`,
    signIn: `${root}/sign-in`,
    attempts: `${root}/attempts`,
    granted: `${root}/granted`,
  };
}

export function userKeys(url: string, userId: string): UserKeys {
  const root = `${part(url)}/users/${part(userId)}`;
  return {
    forms: `${root}/forms`,
    feed: `${root}/feed`,
    pause: `${root}/pause`,
    order: `${root}/order`,
    entry: (id = "") => `${root}/cases/${part(id.toLowerCase())}`,
    photo: (id = "") => `${root}/photos/${part(id.toLowerCase())}`,
    bytes: (id) => `${root}/bytes/${part(id.toLowerCase())}`,
  };
}
