import type { JsonObject } from "@fieldcase/core";
import { Observable } from "../observable.ts";
import type { Snapshot, Upload } from "./draft.ts";
import type { Edit } from "./edit.ts";

type Refusal = { code: string; detail: string };

export type Answer =
  | { kind: "applied"; revision: number; data?: JsonObject }
  | { kind: "discarded" }
  | { kind: "refused"; refusal: Refusal; heldEditId?: string; theirs?: Snapshot }
  /** No verdict on the upload: no connection, no sign-in, or a server in trouble. */
  | { kind: "unanswered"; retryAfter?: number };

export type SaverState = {
  phase: "idle" | "sending" | "waiting";
  /** Why the last save was not applied. */
  refusal?: Refusal & { held?: boolean };
};

type Needs = {
  edit: Edit;
  send(upload: Upload): Promise<Answer>;
  newKey(): string;
  /** Stores the draft, so that a reload repeats the upload under the same key. */
  keep(): void;
};

const undecided = { code: "undecided", detail: "Choose an answer for each clash first." };
const longestWait = 30_000;

/** Has one upload outstanding, and repeats it with the same key and body until it is answered. */
export class Saver extends Observable<SaverState> {
  readonly #needs: Needs;
  #running?: Promise<void>;
  #askedAgain = false;
  #failures = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #stopped = false;

  constructor(needs: Needs) {
    super({ phase: "idle" });
    this.#needs = needs;
  }

  /** Settles once all that is typed by now has been answered, or has to wait for a repeat. */
  save(): Promise<void> {
    if (this.#needs.edit.draft.outstanding) this.#askedAgain = true;
    return this.#run();
  }

  /** Repeats the outstanding upload now, if there is one. */
  resume(): void {
    this.#stopped = false;
    if (this.#needs.edit.draft.outstanding) void this.#run();
  }

  /** From here on the upload belongs to the stored draft, and to whichever editor opens that. */
  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #run(): Promise<void> {
    this.#running ??= this.#sendAll().finally(() => {
      this.#running = undefined;
    });
    return this.#running;
  }

  async #sendAll(): Promise<void> {
    const { edit, send, newKey, keep } = this.#needs;
    clearTimeout(this.#timer);
    while (edit.state.unsaved || edit.state.baseRevision === 0) {
      const upload = edit.upload(newKey());
      if (!upload) return this.publish({ phase: "idle", refusal: undecided });
      keep();
      this.publish({ phase: "sending", refusal: undefined });
      const answer = await send(upload);
      if (this.#stopped) break;
      if (answer.kind === "unanswered") return this.#repeatLater(answer.retryAfter);

      this.#failures = 0;
      this.#take(answer);
      keep();
      const goOn = this.#askedAgain && answer.kind !== "discarded";
      this.#askedAgain = false;
      if (!goOn) break;
    }
    this.publish({ phase: "idle" });
  }

  #take(answer: Exclude<Answer, { kind: "unanswered" }>): void {
    const { edit } = this.#needs;
    if (answer.kind === "applied") edit.applied(answer);
    else if (answer.kind === "discarded") edit.discarded();
    else {
      if (answer.theirs) edit.receive(answer.theirs);
      if (answer.heldEditId) edit.held(answer.heldEditId);
      else edit.refused();
      this.publish({ refusal: { ...answer.refusal, held: Boolean(answer.heldEditId) } });
    }
  }

  #repeatLater(seconds = 0): void {
    const wait = Math.min(1_000 * 2 ** this.#failures++, longestWait);
    this.#timer = setTimeout(() => this.resume(), Math.max(wait, seconds * 1_000));
    this.publish({ phase: "waiting" });
  }
}
