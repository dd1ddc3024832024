import {
  type Choices,
  type Configuration,
  diffData,
  type JsonObject,
  jsonEqual,
} from "@fieldcase/core";
import { Observable } from "../observable.ts";
import { dataToUpload } from "./data-to-upload.ts";
import type { Draft, Snapshot } from "./draft.ts";
import type { EditState } from "./edit-state.ts";
import { mergeKeepingMine, rebase } from "./rebase.ts";

export type Form = { readonly data: JsonObject; replace(data: JsonObject): void };

/** The case as the server has it, with the fate of this user's held edits where that is known. */
export type Theirs = Snapshot & { heldEdits?: { id: string; status: string }[] };

type Outstanding = NonNullable<Draft["outstanding"]>;

/** One person's edit of one case, by the rules for a device in docs/sync.md. It does no I/O. */
export class Edit extends Observable<EditState> {
  readonly #configuration: Configuration;
  readonly #form: Form;
  #draft: Omit<Draft, "data">;
  #latest?: Theirs;
  /** The newest data that the person has been told of. */
  #told: Snapshot;
  #choices: Choices = {};
  #consentedTo = 0;

  constructor(configuration: Configuration, form: Form, { data: _, ...draft }: Draft) {
    const baseRevision = draft.base.revision;
    const held = draft.held && "open";
    super({ unsaved: false, baseRevision, clashes: [], arrivals: [], awaitsConsent: false, held });
    this.#configuration = configuration;
    this.#form = form;
    this.#draft = draft;
    this.#told = { revision: baseRevision, data: this.#ancestor };
    this.typed();
  }

  get draft(): Draft {
    return { ...this.#draft, data: this.#form.data };
  }

  get #ancestor(): JsonObject {
    return this.#draft.ancestor ?? this.#draft.base.data;
  }

  /** Cheap enough for every keystroke. */
  typed(): void {
    const { base, ancestor, outstanding, held } = this.#draft;
    const pending = Boolean(ancestor ?? outstanding ?? held);
    this.publish({ unsaved: pending || !jsonEqual(base.data, this.#form.data) });
  }

  receive(theirs: Theirs): void {
    // A slow read can arrive after a newer one.
    if (theirs.revision >= (this.#latest ?? this.#draft.base).revision) this.#latest = theirs;
    this.merge();
  }

  decide(clashId: string, choice: "mine" | "theirs"): void {
    this.#choices = { ...this.#choices, [clashId]: choice };
    this.merge();
  }

  consent(): void {
    this.#consentedTo = this.#told.revision;
    this.merge();
  }

  dismissArrivals(): void {
    this.publish({ arrivals: [] });
  }

  /** Brings the latest data in, and the clashes up to date with what has been typed. */
  merge(): void {
    // The latest data may hold the outstanding upload, which must not pass for somebody else's.
    if (this.#latest && !this.#draft.outstanding) {
      this.#followHeldEdit(this.#latest);
      const { base, ancestor } = this.#draft;
      if (ancestor || this.#latest.revision > base.revision) this.#takeIn(this.#latest);
    }
    this.typed();
  }

  /** The upload that is outstanding, else a new one. None if it would decide an open clash. */
  upload(newKey: string, now = new Date()): Outstanding["upload"] | undefined {
    if (this.#draft.outstanding) return this.#draft.outstanding.upload;
    this.merge();
    const { base, held } = this.#draft;
    const shown = this.#form.data;
    const open = { theirs: (this.#latest ?? base).data, clashes: this.state.clashes.length };
    const data = dataToUpload(this.#configuration, this.draft, open, now);
    if (!data) return undefined;
    const upload = { key: newKey, baseRevision: base.revision, data, replaces: held?.id };
    this.#draft = {
      ...this.#draft,
      outstanding: { upload, shown: data === shown ? undefined : shown },
    };
    this.typed();
    return upload;
  }

  /** `data` is there where the server's differs from what was sent. */
  applied(answer: { revision: number; data?: JsonObject }): void {
    const { upload, shown = upload.data } = this.#answered();
    const theirs = { revision: answer.revision, data: answer.data ?? upload.data };
    this.#draft = { ...this.#draft, ancestor: shown, held: undefined };
    this.#told = { revision: this.#told.revision, data: shown };
    this.#consentedTo = theirs.revision;
    this.#takeIn(theirs);
    this.publish({ held: undefined });
    this.receive(theirs);
  }

  held(id: string): void {
    const { upload, shown = upload.data } = this.#answered();
    this.#draft = { ...this.#draft, held: { id, shown } };
    this.publish({ held: "open" });
    this.merge();
  }

  /** Neither applied nor held, so the edit stays here. */
  refused(): void {
    this.#answered();
    this.merge();
  }

  /** The answer to a repeat whose held edit somebody has thrown away. */
  discarded(): void {
    this.#draft = { ...this.#draft, held: undefined };
    this.publish({ held: "discarded" });
    this.refused();
  }

  #answered(): Outstanding {
    const { outstanding, ...draft } = this.#draft;
    if (!outstanding) throw new Error("No upload is outstanding.");
    this.#draft = draft;
    return outstanding;
  }

  #followHeldEdit(latest: Theirs): void {
    const { held, ...draft } = this.#draft;
    const status = latest.heldEdits?.find(({ id }) => id === held?.id)?.status;
    if (!held || !status || status === "open") return;
    const wasApplied = status === "resolved" || status === "applied";
    // Once it is applied, only what was typed after it is still this person's to save.
    this.#draft = wasApplied ? { ...draft, ancestor: held.shown } : draft;
    if (wasApplied) this.#consentedTo = latest.revision;
    this.publish({ held: wasApplied ? "resolved" : "discarded" });
  }

  #takeIn({ revision, data: theirs }: Snapshot): void {
    const { fields, lists, languages, merge } = this.#configuration;
    const sides = { fields, lists, languages, base: this.#ancestor, mine: this.#form.data, theirs };
    this.#tell({ revision, data: theirs });
    const bothChanged = !jsonEqual(sides.base, sides.mine) && !jsonEqual(sides.base, theirs);
    const awaitsConsent = merge === "never" && bothChanged && this.#consentedTo < revision;
    if (awaitsConsent) {
      this.publish({ awaitsConsent, clashes: [] });
      return;
    }

    const { data, ancestor, clashes, choices } = rebase(sides, this.#choices);
    const { held } = this.#draft;
    this.#choices = choices;
    this.#draft = {
      ...this.#draft,
      // The base moves only once all of that revision's data has been taken, or decided against.
      ...(clashes.length > 0
        ? { ancestor }
        : { base: { revision, data: theirs }, ancestor: undefined }),
      held: held && {
        id: held.id,
        shown: mergeKeepingMine({ ...sides, mine: held.shown, theirs: ancestor }),
      },
    };
    if (!jsonEqual(data, sides.mine)) this.#form.replace(data);
    this.publish({ awaitsConsent, clashes, baseRevision: this.#draft.base.revision });
  }

  #tell(theirs: Snapshot): void {
    const { revision: after, data } = this.#told;
    if (theirs.revision <= after) return;
    this.#told = theirs;
    // They were made against other values.
    this.#choices = {};
    const paths = diffData(this.#configuration.fields, data, theirs.data).map(({ path }) => path);
    if (paths.length === 0) return;
    this.publish({ arrivals: [...this.state.arrivals, { after, upTo: theirs.revision, paths }] });
  }
}
