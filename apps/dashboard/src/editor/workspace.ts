import type { Configuration } from "@fieldcase/core";
import { FormStore } from "@fieldcase/ui";
import { beforeSignIn } from "../api/trpc.ts";
import type { CaseKey } from "../cases/case.ts";
import { Connection } from "./connection.ts";
import { browserShelf } from "./keeping/browser-shelf.ts";
import { DraftSlot, draftPrefix, hasOverflow } from "./keeping/draft-slot.ts";
import { type PhotoQueue, photoQueueOf } from "./keeping/photo-queue.ts";
import { LockKeeper } from "./locking/lock-keeper.ts";
import { newId } from "./new-id.ts";
import type { Draft } from "./saving/draft.ts";
import { Edit } from "./saving/edit.ts";
import { Saver } from "./saving/saver.ts";

/** `key` and `keptAt` are there where the draft comes from the browser's storage. */
export type Start = { draft: Draft; key?: string; keptAt?: string };

const keepWithin = 300;

/** The parts of one open editor, tied to each other and to the life of the page. */
export class Workspace {
  readonly configuration: Configuration;
  readonly caseKey: CaseKey;
  readonly store: FormStore;
  readonly edit: Edit;
  readonly saver: Saver;
  readonly connection: Connection;
  readonly lock: LockKeeper;
  readonly slot: DraftSlot;
  readonly photos: PhotoQueue;
  readonly #userId: string;
  #timer?: ReturnType<typeof setTimeout>;
  #awake = false;
  #discarded = false;

  constructor(userId: string, configuration: Configuration, { draft, key }: Start) {
    this.#userId = userId;
    this.configuration = configuration;
    this.caseKey = { configuration: configuration.code, id: draft.id };
    this.store = new FormStore(draft.data);
    this.edit = new Edit(configuration, this.store, draft);
    this.connection = new Connection(userId, this.caseKey, draft.edition);
    this.lock = new LockKeeper(this.connection);
    this.slot = new DraftSlot(browserShelf(), newId(), key);
    this.photos = photoQueueOf(userId);
    this.saver = new Saver({
      edit: this.edit,
      send: (upload) => this.connection.send(upload),
      newKey: newId,
      keep: () => this.#keep(),
    });
  }

  /** Gives the function that closes it. */
  open(): () => void {
    const listening = new AbortController();
    const { signal } = listening;
    for (const event of ["pageshow", "online", "focus"]) {
      addEventListener(event, () => this.#wake(), { signal });
    }
    addEventListener("pagehide", () => this.#sleep(), { signal });
    // A phone may end a hidden tab without another event.
    document.addEventListener("visibilitychange", () => this.#keep(), { signal });
    addEventListener("beforeunload", (event) => this.#warnOfLoss(event), { signal });
    addEventListener("beforeunload", warnOfOverflow);
    const endings = [
      this.store.subscribe(() => this.#changed()),
      this.edit.subscribe(() => this.#changed()),
      beforeSignIn(() => this.#staysSignedOut()),
    ];
    this.#wake();
    return () => {
      listening.abort();
      for (const end of endings) end();
      this.#sleep();
    };
  }

  discard(): void {
    this.#discarded = true;
    this.saver.stop();
    this.slot.clear();
  }

  get #exists(): boolean {
    return this.edit.state.baseRevision > 0;
  }

  #wake(): void {
    const wasAwake = this.#awake;
    this.#awake = true;
    this.#keep();
    if (wasAwake) this.lock.extend();
    else if (this.#exists) this.lock.start();
    this.saver.resume();
    this.photos.sendAll();
  }

  #sleep(): void {
    this.#keep(true);
    this.#awake = false;
    this.saver.stop();
    this.lock.stop();
  }

  #changed(): void {
    if (this.#awake && this.#exists) this.lock.start();
    this.edit.typed();
    this.#timer ??= setTimeout(() => {
      if (this.edit.state.clashes.length > 0) this.edit.merge();
      this.#timer = undefined;
      this.#keep();
    }, keepWithin);
  }

  #keep(closed = false): void {
    if (!this.#awake || this.#discarded) return;
    const { configuration, id } = this.caseKey;
    const prefix = draftPrefix(this.#userId, configuration, this.#exists ? id : undefined);
    if (this.edit.state.unsaved) this.slot.write(prefix, this.edit.draft, closed);
    else this.slot.clear();
  }

  #staysSignedOut(): boolean {
    this.connection.noteSignedOut();
    return this.edit.state.unsaved || this.#holdsUnstorable();
  }

  #holdsUnstorable(): boolean {
    return this.photos.state.photos.some(({ kept, refusal }) => !kept && !refusal);
  }

  #warnOfLoss(event: Event): void {
    this.#keep();
    if (hasOverflow() || this.#holdsUnstorable()) event.preventDefault();
  }
}

/** Stays on when the editor has closed, as what did not fit the storage lives only in this page. */
function warnOfOverflow(event: Event): void {
  if (hasOverflow()) event.preventDefault();
}
