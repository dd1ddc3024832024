import type { Pointer } from "@fieldcase/core";
import { useMemo, useSyncExternalStore } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import type { Case } from "../cases/case.ts";
import { Observable } from "../editor/observable.ts";

export const longestComment = 10_000;

/** The pointer to the whole case stands for the comment on it. */
export const wholeCase: Pointer = "";

/** A reviewer's comments until they are sent. They outlive a reload and a new sign-in. */
export class ReviewDraft extends Observable<{ texts: Map<Pointer, string> }> {
  readonly #key: string;

  constructor(key: string) {
    super({ texts: read(key) });
    this.#key = key;
  }

  /** An empty text keeps a comment's box open, and none closes it. */
  write(path: Pointer, text: string | undefined): void {
    const texts = new Map(this.state.texts);
    if (text === undefined) texts.delete(path);
    else texts.set(path, text);
    this.#keep(texts);
  }

  clear(): void {
    this.#keep(new Map());
  }

  get onAnswers(): { path: Pointer; text: string }[] {
    const written = [...this.state.texts].map(([path, text]) => ({ path, text: text.trim() }));
    return written.filter(({ path, text }) => path !== wholeCase && text);
  }

  #keep(texts: Map<Pointer, string>): void {
    this.publish({ texts });
    try {
      if (texts.size > 0) sessionStorage.setItem(this.#key, JSON.stringify([...texts]));
      else sessionStorage.removeItem(this.#key);
    } catch {
      // Storage is full or forbidden. The comments still last as long as the page.
    }
  }
}

function read(key: string): Map<Pointer, string> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(key) ?? "[]"));
  } catch {
    return new Map();
  }
}

/** One for each revision, as a comment's pointer means nothing in another. */
export function useReviewDraft({ id, revision }: Case): ReviewDraft {
  const key = `review ${useCurrentUser().id} ${id} ${revision}`;
  return useMemo(() => new ReviewDraft(key), [key]);
}

/** Redraws for this comment alone, so that typing stays quick beside hundreds of answers. */
export function useDraftText(draft: ReviewDraft, path: Pointer): string | undefined {
  return useSyncExternalStore(draft.subscribe, () => draft.state.texts.get(path));
}
