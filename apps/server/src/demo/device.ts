import { randomUUID } from "node:crypto";
import type { JsonObject } from "@fieldcase/core";
import type { Past } from "./past.ts";
import { portraitOf } from "./portrait.ts";
import { questionnaire } from "./questionnaire.ts";
import { answersFor, type Tree } from "./trees.ts";

/** The API in this process, on a clock that is set back. */
export type Stage = {
  past: Past;
  request(path: string, init: RequestInit): Response | Promise<Response>;
};

/** A case as one device last saw it. */
export type Seen = { id: string; revision: number };

const casesPath = `/cases/${questionnaire.code}`;

/** A made-up device. It makes the calls that a real one makes. */
export class Device {
  readonly #stage: Stage;
  readonly appToken: string;
  userToken = "";

  constructor(stage: Stage, appToken: string) {
    this.#stage = stage;
    this.appToken = appToken;
  }

  async signIn(body: { email: string; password: string; device: object }): Promise<void> {
    const session = await this.#send<{ userToken: string }>("POST", "/sessions", body);
    this.userToken = session.userToken;
  }

  async survey(tree: Tree): Promise<Seen> {
    const photo = randomUUID();
    await this.#send("PUT", `/images/${photo}`, await portraitOf(tree));
    return this.#write(casesPath, { data: { ...answersFor(tree, this.#stage.past.now()), photo } });
  }

  edit({ id, revision }: Seen, patch: JsonObject): Promise<Seen> {
    return this.#write(`${casesPath}/${id}`, { baseRevision: revision, patch });
  }

  /** An edit that the server is meant to refuse and hold. */
  editTooLate({ id, revision }: Seen, patch: JsonObject): Promise<{ heldEditId: string }> {
    return this.#send("POST", `${casesPath}/${id}`, { baseRevision: revision, patch }, 409);
  }

  move(step: "submit" | "publish" | "return", seen: Seen, comment?: string): Promise<Seen> {
    return this.#write(`${casesPath}/${seen.id}/${step}`, { revision: seen.revision, comment });
  }

  /** Starts a case without a photo. */
  note(tree: Tree): Promise<Seen> {
    return this.#write(casesPath, { data: answersFor(tree, this.#stage.past.now()) });
  }

  async checkForChanges(): Promise<void> {
    await this.#send("GET", "/changes?limit=1");
  }

  async discard({ id }: Seen, heldEditId: string): Promise<void> {
    const path = `${casesPath}/${id}/held-edits/${heldEditId}/resolve`;
    await this.#send("POST", path, { discard: true });
  }

  async lock({ id }: Seen): Promise<void> {
    await this.#send("PUT", `${casesPath}/${id}/lock`);
  }

  async #write(path: string, body: object): Promise<Seen> {
    return (await this.#send<{ case: Seen }>("POST", path, body)).case;
  }

  async #send<Answer>(
    method: string,
    path: string,
    body?: object,
    refusal?: number,
  ): Promise<Answer> {
    this.#stage.past.pause();
    const isPicture = body instanceof Buffer;
    const response = await this.#stage.request(`/api/v1${path}`, {
      method,
      headers: {
        "App-Token": this.appToken,
        "Content-Type": isPicture ? "image/jpeg" : "application/json",
        ...(this.userToken && { Authorization: `Bearer ${this.userToken}` }),
      },
      body: isPicture ? body : JSON.stringify(body),
    });
    this.userToken = response.headers.get("User-Token") ?? this.userToken;
    if (refusal ? response.status !== refusal : !response.ok) {
      throw new Error(`The demo's ${method} ${path} was answered with ${await response.text()}`);
    }
    return (await response.json()) as Answer;
  }
}
