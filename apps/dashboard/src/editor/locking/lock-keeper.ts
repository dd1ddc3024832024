import { Observable } from "../observable.ts";

export type Lock = { holder: { name: string; device: string }; expiresAt: string; mine: boolean };

export type LockRequest = { since?: string; breakOthers?: boolean };

export type LockAnswer =
  | { kind: "held"; takenAt: string }
  | { kind: "others"; lock: Lock }
  | { kind: "broken"; by: string; lock?: Lock }
  /** Under review, deleted, or no longer this person's. */
  | { kind: "refused" }
  | { kind: "unanswered" };

export type LockServer = { keep(request: LockRequest): Promise<LockAnswer>; release(): void };

export type LockState = {
  /** Somebody else's, which keeps this editor out. */
  others?: Lock;
  /** Until the person asks for the lock again, this editor leaves it alone. */
  brokenBy?: string;
};

/** A background tab's timers may fire only once a minute, which is still ten times a lock. */
const extendEvery = 60_000;

/** Takes a case's lock, extends it, retakes it after a lapse, and waits for somebody else's. */
export class LockKeeper extends Observable<LockState> {
  readonly #server: LockServer;
  #timer?: ReturnType<typeof setInterval>;
  #takenAt?: string;
  /** One request at a time, so that answers cannot overtake each other. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(server: LockServer) {
    super({});
    this.#server = server;
  }

  start(): void {
    if (this.#timer) return;
    this.#timer = setInterval(() => this.extend(), extendEvery);
    this.extend();
  }

  stop(): void {
    if (!this.#timer) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#server.release();
  }

  extend(): void {
    void this.#inTurn(async () => {
      if (!this.state.brokenBy) await this.#ask({ since: this.#takenAt });
    });
  }

  /** At the person's wish, so also after a break. False if the server was not reached. */
  take(request: Pick<LockRequest, "breakOthers"> = {}): Promise<boolean> {
    return this.#inTurn(() => this.#ask(request));
  }

  /** What a read of the case says. That may be stale, so it is only a reason to ask. */
  observe(lock: Lock | null): void {
    if (this.state.brokenBy && lock?.mine) this.publish({ others: undefined });
    else if (this.state.brokenBy) this.publish({ others: lock ?? undefined });
    else if (!lock?.mine || this.state.others) this.extend();
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result;
    return result;
  }

  async #ask(request: LockRequest): Promise<boolean> {
    if (!this.#timer) return false;
    const answer = await this.#server.keep(request);
    if (answer.kind === "held") {
      this.#takenAt = answer.takenAt;
      this.publish({ others: undefined, brokenBy: undefined });
      // The editor closed meanwhile, and its release may have got there first.
      if (!this.#timer) this.#server.release();
    } else if (answer.kind === "broken") this.publish({ brokenBy: answer.by, others: answer.lock });
    else if (answer.kind === "others") this.publish({ others: answer.lock });
    else if (answer.kind === "refused") this.publish({ others: undefined });
    return answer.kind !== "unanswered";
  }
}
