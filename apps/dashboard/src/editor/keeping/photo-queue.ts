import { limits } from "@fieldcase/core";
import { createStore, del, entries, set, type UseStore } from "idb-keyval";
import { isPassing, isSignedInAs } from "../connection.ts";
import { newId } from "../new-id.ts";
import { Observable } from "../observable.ts";

/** `kept`: it is in the browser's storage, and so survives a reload. */
export type Photo = { id: string; file: File; url: string; kept: boolean; refusal?: string };

/** `restored`: those that an earlier page left in the browser's storage have been read. */
type QueueState = { photos: Photo[]; restored: boolean };

const blank = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";

/** The server is not asked for a photo that may yet turn up here: it would be shown as missing. */
export function photoUrl({ photos, restored }: QueueState, id: string, size: string): string {
  const elsewhere = restored ? `/api/v1/images/${encodeURIComponent(id)}?size=${size}` : blank;
  return photos.find((photo) => photo.id === id)?.url ?? elsewhere;
}

const retryEvery = 15_000;
const waitForVerdict = 2_000;

const queues = new Map<string, PhotoQueue>();

/** One for each user and page, so that uploads go on when the editor has closed. */
export function photoQueueOf(userId: string): PhotoQueue {
  const queue = queues.get(userId) ?? new PhotoQueue(userId);
  queues.set(userId, queue);
  return queue;
}

/** The photos that the server does not have yet. An id is made here, so a repeat is safe. */
export class PhotoQueue extends Observable<QueueState> {
  readonly #userId: string;
  readonly #sending = new Set<string>();
  readonly #store: Promise<UseStore>;

  constructor(userId: string) {
    super({ photos: [], restored: false });
    this.#userId = userId;
    this.#store = Promise.resolve().then(() => createStore(`fieldcase.photos.${userId}`, "photos"));
    // Without storage there is nothing to restore, and `add` says that a photo is not kept.
    this.#restore()
      .catch(() => undefined)
      .then(() => this.publish({ restored: true }));
    setInterval(this.sendAll, retryEvery);
    addEventListener("online", this.sendAll);
  }

  readonly add = async (file: File): Promise<string> => {
    if (file.size > limits.imageBytes) {
      throw new Error(`A photo may have ${limits.imageBytes / 2 ** 20} MiB at most.`);
    }
    const id = newId();
    const storing = this.#store.then((store) => set(id, file, store));
    const kept = await storing.then(
      () => true,
      () => false,
    );
    // A file that is no photo is usually refused at once, and then never becomes an answer.
    const slow = new Promise<undefined>((resolve) => setTimeout(resolve, waitForVerdict));
    const refusal = await Promise.race([this.#send(this.#enter(id, file, kept)), slow]);
    if (refusal) throw new Error(refusal);
    return id;
  };

  readonly sendAll = (): void => {
    for (const photo of this.state.photos) if (!photo.refusal) void this.#send(photo);
  };

  async #restore(): Promise<void> {
    for (const [id, file] of await entries<string, File>(await this.#store)) {
      this.#enter(id, file, true);
    }
    this.sendAll();
  }

  #enter(id: string, file: File, kept: boolean): Photo {
    const photo = { id, file, kept, url: URL.createObjectURL(file) };
    this.publish({ photos: [...this.state.photos, photo] });
    return photo;
  }

  /** Gives the reason, if the server refuses it. */
  async #send(photo: Photo): Promise<string | undefined> {
    if (this.#sending.has(photo.id)) return undefined;
    this.#sending.add(photo.id);
    try {
      if (!(await isSignedInAs(this.#userId))) return undefined;
      const response = await fetch(`/api/v1/images/${photo.id}`, {
        method: "PUT",
        body: photo.file,
      });
      if (isPassing(response.status)) return undefined;
      const refusal = response.ok ? undefined : await reasonIn(response);
      const others = this.state.photos.filter(({ id }) => id !== photo.id);
      this.publish({ photos: refusal ? [...others, { ...photo, refusal }] : others });
      if (response.ok) URL.revokeObjectURL(photo.url);
      this.#store.then((store) => del(photo.id, store)).catch(() => undefined);
      return refusal;
    } catch {
      // It stays in the queue, where the editor shows it as not uploaded.
      return undefined;
    } finally {
      this.#sending.delete(photo.id);
    }
  }
}

/** A proxy's refusal is no JSON. */
async function reasonIn(response: Response): Promise<string> {
  const problem = await response.json().catch(() => undefined);
  return String(problem?.detail ?? `The server refused it with status ${response.status}.`);
}
