import { Problem } from "../errors/problem.ts";
import { warnOf } from "../errors/report.ts";
import type { Services } from "../services.ts";
import type { Standing } from "./changed-cases.ts";
import { Listener } from "./listener.ts";
import { look } from "./look.ts";
import type { News } from "./news.ts";

/** The pause between two looks, in milliseconds. */
const lookEvery = 1_000;

type Needs = Pick<Services, "db" | "clock" | "log">;

/**
 * Polls the database once for all the browsers that listen to this server, and not at all while
 * none does. Writers announce nothing: NOTIFY makes commits queue, and fails behind PgBouncer.
 */
export class Lookout {
  readonly #services: Needs;
  readonly #listeners = new Set<Listener>();
  #standing: Standing | undefined;
  #latest: Promise<void> = Promise.resolve();
  #isQueued = false;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  /** Takes the pool, never a request's transaction. */
  constructor(services: Needs) {
    this.#services = services;
  }

  /** Starts with `everything`, which covers whatever happened while the browser was away. */
  async *listen(sessionId: string, signal: AbortSignal | undefined): AsyncGenerator<News> {
    if (this.#isClosed || signal?.aborted) return;
    const listener = new Listener(sessionId);
    const leave = (): void => this.#drop(listener);
    signal?.addEventListener("abort", leave);
    this.#listeners.add(listener);
    void this.lookNow();
    try {
      yield* listener;
    } finally {
      signal?.removeEventListener("abort", leave);
      leave();
    }
  }

  /** Settles after a look that began after this call. Looks never overlap, and one at most waits. */
  lookNow(): Promise<void> {
    if (this.#isQueued) return this.#latest;
    this.#isQueued = true;
    this.#latest = this.#latest.then(async () => {
      this.#isQueued = false;
      clearTimeout(this.#timer);
      if (this.#listeners.size > 0) await this.#look([...this.#listeners]);
      if (this.#listeners.size === 0) this.#standing = undefined;
      else this.#timer = setTimeout(() => this.lookNow(), lookEvery).unref();
    });
    return this.#latest;
  }

  /** Ends every stream, as a server would otherwise wait for them when it stops. */
  close(): Promise<void> {
    this.#isClosed = true;
    for (const listener of this.#listeners) this.#drop(listener);
    return this.lookNow();
  }

  async #look(listeners: Listener[]): Promise<void> {
    try {
      const sessionIds = [...new Set(listeners.map(({ sessionId }) => sessionId))];
      const { standing, bySession } = await look(this.#services, sessionIds, this.#standing);
      this.#standing = standing;
      for (const listener of listeners) {
        const found = bySession.get(listener.sessionId);
        if (found) listener.tell(found.marks, found.cases);
        else this.#drop(listener, sessionEnded());
      }
    } catch (error) {
      // Each browser then shows that it is out of touch, and comes back by itself.
      warnOf(error, this.#services.log, "Could not look for changes");
      for (const listener of listeners) this.#drop(listener);
    }
  }

  #drop(listener: Listener, problem?: Problem): void {
    this.#listeners.delete(listener);
    listener.end(problem);
  }
}

function sessionEnded(): Problem {
  return new Problem("authentication_required", "Your session has ended. Sign in again.");
}
