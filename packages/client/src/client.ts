import type { Choices, JsonObject } from "@fieldcase/core";
import { type Change, caseNotFound, changeEntry } from "./cases/change-entry.ts";
import { resolveCase, submitCase } from "./cases/decisions.ts";
import { createCase, editCase } from "./cases/edit.ts";
import type { Entry } from "./cases/entry.ts";
import { discardUnsent, retryUnsent } from "./cases/unsent.ts";
import { listCases, viewCases } from "./cases/view.ts";
import { type Account, type Device, openDevice } from "./device/device.ts";
import { createQueue } from "./device/queue.ts";
import { Turns } from "./device/turns.ts";
import { ClientError } from "./errors.ts";
import { keptForms, viewForm } from "./forms/forms.ts";
import { attachPhoto, readPhoto } from "./photos/photos.ts";
import { finishOAuth, pair, startOAuth } from "./sign-in/oauth.ts";
import { sessionOf, signInByPassword, signOut } from "./sign-in/sign-in.ts";
import type { Storage } from "./storage/storage.ts";
import { notSignedIn, sync } from "./sync/sync.ts";
import type {
  Case,
  ClientOptions,
  CreateOptions,
  Credentials,
  Edit,
  Form,
  OAuthOptions,
  PhotoSize,
  Session,
  SyncOptions,
  SyncReport,
} from "./types.ts";

/** A device's cases on one server. Only signing in, `sync` and `photo` use the network. */
export class Client {
  readonly #device: Device;
  readonly #storage: Storage;
  readonly #listeners = new Set<() => void>();
  readonly #turns: Turns;
  readonly #oneSyncAtATime = createQueue();

  constructor(options: ClientOptions) {
    this.#storage = options.storage;
    this.#device = openDevice(options, (keys) => {
      // A listener that syncs would never rest if a sync that brought nothing were a change.
      if (keys.every((key) => /\/(feed|pause)$/.test(key))) return;
      for (const listener of this.#listeners) void Promise.resolve().then(listener);
    });
    this.#turns = new Turns(this.#device);
  }

  /** With two-step sign-in it rejects with `totp_required`: call it again with `totp`. */
  async signIn(credentials: Credentials): Promise<Session> {
    return this.#turns.adopt(await signInByPassword(this.#device, credentials));
  }

  /** Takes the code, or the whole link that the QR code holds. */
  async pair(code: string): Promise<Session> {
    return this.#turns.adopt(await pair(this.#device, code));
  }

  /** Gives the URL to open in a browser. */
  startOAuth(options: OAuthOptions): Promise<string> {
    return startOAuth(this.#device, options);
  }

  /** Takes the URL that the browser came back with. */
  async finishOAuth(url: string): Promise<Session> {
    return this.#turns.adopt(await finishOAuth(this.#device, url));
  }

  /** Works offline. Unsent work stays, for when the same user signs in again. */
  async signOut(): Promise<void> {
    // Edits that were called first are stored first.
    await this.#turns.inOrder(async () => undefined);
    await signOut(this.#device);
  }

  /** Who is signed in now. Later calls are for this user, and reject once it is another. */
  session(): Promise<Session | undefined> {
    return this.#turns.inOrder(async () => {
      const signIn = await this.#device.records.get(this.#device.app.signIn);
      return signIn && this.#turns.adopt(sessionOf(signIn));
    });
  }

  async configurations(): Promise<Form[]> {
    return (await keptForms(await this.#turns.account())).map(viewForm);
  }

  /** Last changed first. */
  async cases(): Promise<Case[]> {
    return listCases(await this.#turns.account());
  }

  async case(id: string): Promise<Case | undefined> {
    const account = await this.#turns.account();
    const entry = await account.records.get(account.keys.entry(id));
    return entry && (await viewCases(account, [entry]))[0];
  }

  create(configuration: string, data: JsonObject, options: CreateOptions = {}): Promise<Case> {
    return this.#writeCase((account) => createCase(account, configuration, data, options));
  }

  /** Applies the difference between `from` and `to`, so that what came in meanwhile stays. */
  edit(id: string, edit: Edit): Promise<Case> {
    return this.#change(id, (entry, form) => editCase(entry, form, edit, this.#device.now()));
  }

  /** `seen` is the data that the user saw; by default what the device holds now. */
  submit(id: string, seen?: JsonObject): Promise<Case> {
    return this.#change(id, (entry, form) => submitCase(entry, form, this.#device.now(), seen));
  }

  /** Takes a choice for the `id` of each conflict in the case's state. */
  resolve(id: string, choices: Choices): Promise<Case> {
    return this.#change(id, (entry, form) => resolveCase(entry, form, choices));
  }

  /** Puts a held or refused edit, and refused photos, back in the outbox. */
  retry(id: string): Promise<Case> {
    return this.#writeCase((account) => retryUnsent(account, id));
  }

  /** Drops all of the case that the server has not applied, a held edit included. */
  discard(id: string): Promise<void> {
    return this.#turns.write((account) => discardUnsent(account, id));
  }

  /** Gives the id to put in an `image` answer. */
  attachPhoto(bytes: Uint8Array): Promise<string> {
    return this.#turns.write((account) => attachPhoto(account, bytes));
  }

  /** The original from the device, or else `size` from the server. Undefined where neither can. */
  async photo(id: string, size: PhotoSize = "original"): Promise<Uint8Array | undefined> {
    return readPhoto(await this.#turns.account(), id, size);
  }

  /** Rejects only for a fault of the storage, `storage_full` included. */
  sync(options: SyncOptions = {}): Promise<SyncReport> {
    return this.#oneSyncAtATime(async () => {
      const account = await this.#turns
        .inOrder(() => this.#turns.account())
        .catch((error: unknown) => {
          if (error instanceof ClientError) return error;
          throw error;
        });
      return account instanceof ClientError ? notSignedIn(account) : sync(account, options);
    });
  }

  /** Calls back after each change, also another tab's where the storage tells of them. */
  subscribe(listener: () => void): () => void {
    const own = (): void => listener();
    this.#listeners.add(own);
    const unwatch = this.#storage.watch?.(own);
    return () => {
      this.#listeners.delete(own);
      unwatch?.();
    };
  }

  #writeCase(write: (account: Account) => Promise<Entry>): Promise<Case> {
    return this.#turns.write(async (account) => {
      const entry = await write(account);
      const [view] = await viewCases(account, [entry]);
      if (!view) throw caseNotFound(entry.id);
      return view;
    });
  }

  #change(id: string, change: Change): Promise<Case> {
    return this.#writeCase((account) => changeEntry(account, id, change));
  }
}
