import { type Case, ClientError, type Configuration, type JsonObject } from "@fieldcase/client";
import { jsonEqual, stampEnd } from "@fieldcase/core";
import { FormStore, startCase } from "@fieldcase/ui";
import { client } from "../device/client.ts";
import { errorText } from "../shell/error-text.ts";
import { savable } from "./savable.ts";

/** Those with answers that are only in memory. They outlive their screen, and hold back updates. */
export const unsavedDrafts = new Set<Draft>();

addEventListener("beforeunload", (event) => {
  if (unsavedDrafts.size > 0) event.preventDefault();
});

const halfTyped = "Saved, but for an invalid answer";

export function newCasePath(form: string): string {
  return `/cases/new?${new URLSearchParams({ form })}`;
}

/** A form's answers, saved to the device as they are typed. A new case begins with its first. */
export class Draft {
  readonly userId: string;
  readonly configuration: Configuration;
  readonly store: FormStore;
  id: string | undefined;
  /** Why some answers are not saved. */
  error: string | undefined;
  /** Another tab has saved a different answer to the same question, so saving again cannot help. */
  isOvertaken = false;
  /** What the next edit starts from. */
  #saved: JsonObject;
  #saving: Promise<void> | undefined;
  #isAdopting = false;
  #version = 0;
  readonly #listeners = new Set<() => void>();

  constructor(userId: string, configuration: Configuration, stored?: Case) {
    this.userId = userId;
    this.configuration = configuration;
    this.id = stored?.id;
    this.#saved = stored?.data ?? startCase(configuration);
    this.store = new FormStore(this.#saved);
    this.store.subscribe(() => this.#isAdopting || this.save());
  }

  get path(): string {
    return this.id ? `/cases/${this.id}` : newCasePath(this.configuration.code);
  }

  get isSaving(): boolean {
    return this.#saving !== undefined;
  }

  get isHalfTyped(): boolean {
    return this.error === halfTyped;
  }

  /** Never rejects: see `error`. What is typed during a write goes into the next. */
  save(): Promise<void> {
    if (this.#saving) return this.#saving;
    unsavedDrafts.add(this);
    this.#saving = this.#write();
    this.#announce();
    return this.#saving;
  }

  async #write(): Promise<void> {
    let typed: JsonObject;
    do {
      typed = this.store.data;
      this.isOvertaken = false;
      this.error = await this.#writeOnce(typed).catch((error: unknown) => {
        this.isOvertaken = error instanceof ClientError && error.code === "case_changed";
        return errorText(error);
      });
    } while (typed !== this.store.data);
    this.#saving = undefined;
    if (!this.error) unsavedDrafts.delete(this);
    this.#announce();
    await this.refresh();
  }

  async #writeOnce(typed: JsonObject): Promise<string | undefined> {
    // Another tab may have signed somebody else in since this was typed.
    if ((await client.session())?.user.id !== this.userId) return "Sign in again to save this.";
    const { code, edition } = this.configuration;
    const to = savable(this.configuration, this.#saved, typed);
    const stamped = stampEnd(this.configuration, to, new Date());
    if (!this.id) this.id = (await client.create(code, stamped, { edition })).id;
    else if (!jsonEqual(to, this.#saved)) {
      await client.edit(this.id, { from: this.#saved, to: stamped, edition });
    }
    this.#saved = to;
    return to === typed ? undefined : halfTyped;
  }

  /** Goes back to the last save, from which the form then catches up. */
  dropUnsaved(): void {
    this.store.replace(this.#saved);
  }

  /** Shows what a sync or another tab has brought. Until then, the client merges edits with it. */
  async refresh(): Promise<void> {
    const saved = this.#saved;
    if (!this.id || unsavedDrafts.has(this)) return;
    const stored = await client.case(this.id).catch(() => undefined);
    if (unsavedDrafts.has(this) || saved !== this.#saved) return;
    if (stored?.edition !== this.configuration.edition || jsonEqual(stored.data, saved)) return;
    this.#isAdopting = true;
    this.store.replace(stored.data);
    this.#isAdopting = false;
    this.#saved = this.store.data;
  }

  #announce(): void {
    this.#version++;
    for (const listener of this.#listeners) listener();
  }

  readonly version = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };
}
