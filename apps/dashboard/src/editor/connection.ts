import { problemOf } from "../api/problem.ts";
import { client, type Outputs, queryClient, signInIfNeeded, trpc } from "../api/trpc.ts";
import type { CaseKey } from "../cases/case.ts";
import { inEdition } from "./editions.ts";
import type { LockAnswer, LockRequest, LockServer } from "./locking/lock-keeper.ts";
import { Observable } from "./observable.ts";
import type { Upload } from "./saving/draft.ts";
import type { Answer } from "./saving/saver.ts";

const patience = 60_000;

/** These say nothing about the request itself, which is worth sending again. */
export function isPassing(status: number): boolean {
  return status === 401 || status === 408 || status === 429 || status >= 500;
}

/** Somebody else may have signed in in another tab, and must not be made the author of this. */
export async function isSignedInAs(userId: string): Promise<boolean> {
  const me = await client.users.me.query(undefined, { signal: AbortSignal.timeout(patience) });
  queryClient.setQueryData(trpc.users.me.queryKey(), me);
  return me.user.id === userId;
}

/** The editor's calls for one case, with every answer and error turned into a verdict. */
export class Connection extends Observable<{ signedOut: boolean }> implements LockServer {
  readonly #userId: string;
  readonly #case: CaseKey;
  readonly #edition: string;

  constructor(userId: string, key: CaseKey, edition: string) {
    super({ signedOut: false });
    this.#userId = userId;
    this.#case = key;
    this.#edition = edition;
  }

  noteSignedOut(): void {
    this.publish({ signedOut: true });
  }

  async send(upload: Upload): Promise<Answer> {
    try {
      if (!(await isSignedInAs(this.#userId))) return { kind: "unanswered" };
      this.publish({ signedOut: false });
      const answer = await this.#write(upload).then(this.#accepted, this.#refused);
      void queryClient.invalidateQueries();
      return answer;
    } catch (error) {
      return this.#unanswered(error);
    }
  }

  async keep(request: LockRequest): Promise<LockAnswer> {
    try {
      const signal = AbortSignal.timeout(patience);
      const kept = await client.locks.keep.mutate({ ...this.#case, ...request }, { signal });
      this.publish({ signedOut: false });
      if ("takenAt" in kept) return { kind: "held", takenAt: kept.takenAt };
      return { kind: "broken", by: kept.brokenBy.name, lock: kept.lock ?? undefined };
    } catch (error) {
      const problem = problemOf(error);
      if (!problem || isPassing(problem.status)) return this.#unanswered(error);
      this.publish({ signedOut: false });
      return problem.lock ? { kind: "others", lock: problem.lock } : { kind: "refused" };
    }
  }

  /** Plain `fetch`, for `keepalive`: the page may be going. If it fails, the lock runs out. */
  release(): void {
    fetch("/api/trpc/locks.release", {
      method: "POST",
      keepalive: true,
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ ...this.#case, ownOnly: true }),
    }).catch(() => undefined);
  }

  async #write({ key, baseRevision, data, replaces }: Upload): Promise<Outputs["cases"]["upload"]> {
    const content = { ...this.#case, edition: this.#edition, data };
    const signal = AbortSignal.timeout(patience);
    // One key cannot serve two different calls.
    const as = (call: string) => ({ context: { idempotencyKey: `${call}.${key}` }, signal });
    if (baseRevision === 0) {
      try {
        return await client.cases.create.mutate(content, as("create"));
      } catch (error) {
        // Another tab has created it from the same draft. What differs becomes a conflict.
        if (problemOf(error)?.code !== "case_exists") throw error;
      }
    }
    return client.cases.upload.mutate({ ...content, baseRevision, replaces }, as("upload"));
  }

  readonly #accepted = async (written: Outputs["cases"]["upload"]): Promise<Answer> => {
    if (written.outcome === "discarded") return { kind: "discarded" };
    const { data, revision } = written.case;
    const theirs = data && (await inEdition({ ...written.case, data }, this.#edition));
    return { kind: "applied", revision, data: theirs?.data };
  };

  readonly #refused = async (error: unknown): Promise<Answer> => {
    const problem = problemOf(error);
    if (!problem || isPassing(problem.status)) throw error;
    const { code, detail, heldEditId, case: read } = problem;
    const theirs = read?.data && (await inEdition({ ...read, data: read.data }, this.#edition));
    return { kind: "refused", refusal: { code, detail }, heldEditId, theirs };
  };

  #unanswered(error: unknown): { kind: "unanswered"; retryAfter?: number } {
    signInIfNeeded(error);
    return { kind: "unanswered", retryAfter: problemOf(error)?.retryAfter };
  }
}
