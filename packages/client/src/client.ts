import type { Choices, JsonObject } from "@fieldcase/core";
import type {
  Case,
  ClientOptions,
  Edit,
  Form,
  PhotoSize,
  Session,
  SyncOptions,
  SyncReport,
} from "./types.ts";

export declare class Client {
  constructor(options: ClientOptions);
  signIn(credentials: { email: string; password: string; totp?: string }): Promise<Session>;
  /** Takes the code, or the whole link that the QR code holds. */
  pair(code: string): Promise<Session>;
  /** Gives the URL to open in a browser. */
  startOAuth(options: { redirectUri: string; scope?: string }): Promise<string>;
  finishOAuth(url: string): Promise<Session>;
  signOut(): Promise<void>;
  session(): Promise<Session | undefined>;
  configurations(): Promise<Form[]>;
  /** Last changed first. */
  cases(): Promise<Case[]>;
  case(id: string): Promise<Case | undefined>;
  create(
    configuration: string,
    data: JsonObject,
    options?: { id?: string; edition?: string },
  ): Promise<Case>;
  edit(id: string, edit: Edit): Promise<Case>;
  /** `seen` is the data that the user saw; by default what the device holds now. */
  submit(id: string, seen?: JsonObject): Promise<Case>;
  resolve(id: string, choices: Choices): Promise<Case>;
  /** Sends a held or refused edit again. */
  retry(id: string): Promise<Case>;
  discard(id: string): Promise<void>;
  attachPhoto(bytes: Uint8Array): Promise<string>;
  /** From the device, or else from the server. Undefined where neither can give it. */
  photo(id: string, size?: PhotoSize): Promise<Uint8Array | undefined>;
  /** Rejects only for a fault of the storage, `storage_full` included. */
  sync(options?: SyncOptions): Promise<SyncReport>;
  subscribe(listener: () => void): () => void;
}
