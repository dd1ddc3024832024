import { isInOutbox } from "../cases/entry.ts";
import type { Account } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { fetchForms } from "../forms/forms.ts";
import { isRefusal } from "../network/request.ts";
import { changePhoto, dropPhotos, type Photo, unsentPhotos } from "../photos/photos.ts";
import { renamePhoto } from "../photos/rename-photo.ts";
import { sendPhoto } from "../photos/send-photo.ts";
import type { Progress, SyncReport } from "../types.ts";
import { mayPush, pull } from "./pull.ts";
import { pushNext } from "./push.ts";

export type Run = {
  account: Account;
  tell: (progress: Progress) => void;
  counts: Pick<SyncReport, "sent" | "received" | "photos">;
  /** By id, the cases and photos that failed in a way that may be theirs alone. */
  failures: Map<string, ClientError>;
};

/** Somebody who keeps typing must not keep one sync from ever ending. */
const maxWritesPerCase = 6;
const maxRounds = 3;
/** After this many, the line is at fault and not the size of one case. */
const maxTimeouts = 2;
/** Milliseconds for which a sent photo stays, to be shown offline and sent again after a restore. */
const photoLife = 30 * 86_400_000;

/** Answers go before photos, so that a slow photo holds none back. */
export async function runSync(run: Run): Promise<void> {
  const { account, counts, tell } = run;
  tell({ step: "configurations", done: 0, total: 1 });
  await fetchForms(account);
  tell({ step: "configurations", done: 1, total: 1 });

  function onChanges(count: number): void {
    counts.received += count;
    tell({ step: "changes", done: counts.received });
  }
  let ids = await outbox(run);
  if (ids.length > 0 && !(await mayPush(account, onChanges))) ids = [];
  for (let round = 1; round <= maxRounds; round++) {
    await pushCases(run, ids);
    await pull(account, onChanges);
    ids = await outbox(run);
    if (ids.length === 0) break;
  }
  await pushPhotos(run);
  const oldest = account.now().getTime() - photoLife;
  await dropPhotos(account, ({ sentAt = Infinity }) => sentAt < oldest);
  const [failure] = run.failures.values();
  if (failure) throw failure;
}

async function outbox({ account, failures }: Run): Promise<string[]> {
  return (await account.records.list(account.keys.entry()))
    .filter((entry) => isInOutbox(entry) && !failures.has(entry.id))
    .sort((one, other) => (one.order ?? 0) - (other.order ?? 0))
    .map(({ id }) => id);
}

/** Notes a failure that others may not share, and throws any other. */
async function passOver({ account, failures }: Run, id: string, error: unknown): Promise<void> {
  if (!(error instanceof ClientError) || error.retryAt) throw error;
  if (error.code === "offline" || error.status === 502) {
    // A proxy may cut off this one body. If the line is down, a small request throws too.
    await fetchForms(account);
    failures.set(id, error);
    return;
  }
  const timeouts = [...failures.values()].filter(({ code }) => code === "timeout").length;
  const mayBeItsOwn =
    error.code === "timeout"
      ? timeouts + 1 < maxTimeouts
      : error.status === 500 || isRefusal(error);
  if (!mayBeItsOwn) throw error;
  failures.set(id, error);
}

async function pushCases(run: Run, ids: string[]): Promise<void> {
  for (const [at, id] of ids.entries()) {
    if (at === 0) run.tell({ step: "cases", done: 0, total: ids.length });
    try {
      for (let writes = 0; writes < maxWritesPerCase; writes++) {
        if (!(await pushNext(run.account, id))) break;
        run.counts.sent++;
      }
    } catch (error) {
      await passOver(run, id, error);
    }
    run.tell({ step: "cases", done: at + 1, total: ids.length });
  }
}

async function pushPhotos(run: Run): Promise<void> {
  const photos = (await unsentPhotos(run.account)).filter(({ refusal }) => !refusal);
  const total = photos.reduce((sum, { size }) => sum + size, 0);
  let before = 0;
  for (const photo of photos) {
    const { id, size } = photo;
    const tell = (offset: number): void =>
      run.tell({ step: "photos", done: before + offset, total });
    try {
      if (await sendPhoto(run.account, id, tell)) run.counts.photos++;
    } catch (error) {
      if (isPhotoRefusal(error)) await takeRefusal(run.account, photo, error);
      else await passOver(run, id, error);
    }
    before += size;
  }
}

async function takeRefusal(account: Account, photo: Photo, error: ClientError): Promise<void> {
  if (error.code === "image_id_taken" && (await renamePhoto(account, photo))) return;
  const refusal = { code: error.code, message: error.message, faults: [] };
  await changePhoto(account, photo.id, { refusal, uploadId: undefined });
}

/** An upload that has expired, or that another tab has taken over, says nothing of the photo. */
function isPhotoRefusal(error: unknown): error is ClientError {
  if (!(error instanceof ClientError) || !isRefusal(error)) return false;
  return !["not_found", "upload_offset_mismatch"].includes(error.code);
}
