import { isJsonObject } from "@fieldcase/core";
import { Observable } from "../observable.ts";
import type { Draft } from "../saving/draft.ts";

export type Shelf = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export type Kept = {
  key: string;
  draft: Draft;
  keptAt: string;
  /** False while its editor is open, and for good if that crashed. */
  closed: boolean;
};

const format = "fieldcase.draft.1";

/** What the storage had no room for. It outlasts the editor, though not the page. */
const overflow = new Map<string, string>();

export function hasOverflow(): boolean {
  return overflow.size > 0;
}

/** A case that has not been created yet is looked for under its configuration. */
export function draftPrefix(userId: string, configuration: string, id = "new"): string {
  return `${[format, userId, configuration, id].map(encodeURIComponent).join("/")}/`;
}

/** Newest first. A browser that forbids storage has no shelf. */
export function keptDrafts(shelf: Shelf | undefined, prefix: string): Kept[] {
  const stored = Array.from({ length: shelf?.length ?? 0 }, (_, at) => shelf?.key(at) ?? "");
  return [...new Set([...overflow.keys(), ...stored])]
    .filter((key) => key.startsWith(prefix))
    .flatMap((key) => parse(key, overflow.get(key) ?? shelf?.getItem(key)) ?? [])
    .sort((a, b) => b.keptAt.localeCompare(a.keptAt));
}

export function dropDraft(shelf: Shelf | undefined, key: string): void {
  overflow.delete(key);
  shelf?.removeItem(key);
}

function parse(key: string, text: string | null | undefined): Kept | undefined {
  try {
    const kept = JSON.parse(text ?? "");
    const isWhole = isJsonObject(kept.draft.data) && isJsonObject(kept.draft.base.data);
    return isWhole ? { ...kept, keptAt: String(kept.keptAt), key } : undefined;
  } catch {
    return undefined;
  }
}

/** One editor's own place in the browser's storage, so that no tab writes over another's work. */
export class DraftSlot extends Observable<{ full: boolean }> {
  readonly #shelf: Shelf | undefined;
  readonly #name: string;
  /** Where this editor's draft is stored now. At first that may be the place that it inherits. */
  #key?: string;

  constructor(shelf: Shelf | undefined, name: string, inherits?: string) {
    super({ full: false });
    this.#shelf = shelf;
    this.#name = name;
    this.#key = inherits;
  }

  owns(key: string): boolean {
    return key === this.#key;
  }

  write(prefix: string, draft: Draft, closed: boolean): void {
    const key = prefix + this.#name;
    const text = JSON.stringify({ draft, keptAt: new Date().toISOString(), closed });
    const before = this.#key === key ? undefined : this.#key && this.#shelf?.getItem(this.#key);
    // Moved rather than copied, as there may be no room for both.
    if (this.#key !== key) this.clear();
    this.#key = key;
    const full = !this.#store(key, text);
    if (full && before) this.#store(key, before);
    if (full) overflow.set(key, text);
    else overflow.delete(key);
    this.publish({ full });
  }

  clear(): void {
    if (this.#key) dropDraft(this.#shelf, this.#key);
    this.#key = undefined;
    this.publish({ full: false });
  }

  #store(key: string, text: string): boolean {
    try {
      this.#shelf?.setItem(key, text);
      return this.#shelf !== undefined;
    } catch {
      return false;
    }
  }
}
