import type { Problem } from "../errors/problem.ts";
import type { Marks } from "./marks.ts";
import { type CaseNames, mergeNews, type News, type Topic } from "./news.ts";

/** One open stream. News for a slow reader is merged, so nothing piles up. */
export class Listener {
  readonly sessionId: string;
  #marks: Marks | undefined;
  #unsent: News | undefined;
  #ending: { problem: Problem | undefined } | undefined;
  #wake = (): void => {};

  constructor(sessionId: string) {
    this.sessionId = sessionId;
  }

  /** Tells it what a look found. The first look has nothing to compare with, so all is news. */
  tell(marks: Marks, cases: CaseNames[]): void {
    const before = this.#marks;
    this.#marks = marks;
    const topics = (Object.keys(marks) as Topic[]).filter((one) => marks[one] !== before?.[one]);
    if (topics.length === 0 && cases.length === 0) return;
    this.#unsent = mergeNews(this.#unsent, before ? { topics, cases } : { everything: true });
    this.#wake();
  }

  /** Drops what is unsent. */
  end(problem?: Problem): void {
    this.#ending ??= { problem };
    this.#wake();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<News> {
    while (!this.#ending) {
      const news = this.#unsent;
      this.#unsent = undefined;
      if (news) yield news;
      else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
    if (this.#ending.problem) throw this.#ending.problem;
  }
}
