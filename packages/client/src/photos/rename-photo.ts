import { applyChange } from "../cases/change-entry.ts";
import { type Entry, workToEdit } from "../cases/entry.ts";
import { photosOf } from "../cases/view.ts";
import { uuid } from "../device/bytes.ts";
import type { Account } from "../device/device.ts";
import { formIn, keptForms } from "../forms/forms.ts";
import type { Photo } from "./photos.ts";

/**
 * After a restore, a colleague's phone may be the first to send a case again, which makes the ids in
 * it theirs. The photo then goes under a new id, by an edit of each case. False if no case shows it.
 */
export async function renamePhoto(account: Account, photo: Photo): Promise<boolean> {
  const { records, keys } = account;
  const forms = await keptForms(account);
  const showing = (await records.list(keys.entry())).filter(
    (entry) => photosOf(entry, formIn(forms, entry.configuration), [photo]).length > 0,
  );
  const bytes = await records.get(keys.bytes(photo.id));
  if (showing.length === 0 || !bytes) return false;

  const id = uuid(account.random);
  await records.transact(async (tx) => {
    // Another tab has renamed it.
    if (!(await tx.get(keys.photo(photo.id)))) return;
    for (const listed of showing) {
      const entry = await tx.get(keys.entry(listed.id));
      if (entry) await applyChange(account, tx, entry, () => replaceId(entry, photo.id, id));
    }
    tx.set(keys.photo(id), { id, size: photo.size, order: photo.order });
    tx.set(keys.bytes(id), bytes);
    tx.set(keys.photo(photo.id), undefined);
    tx.set(keys.bytes(photo.id), undefined);
  });
  return true;
}

function replaceId(entry: Entry, from: string, to: string): void {
  const work = workToEdit(entry);
  if (!work) return;
  entry.work = { ...work, data: JSON.parse(JSON.stringify(work.data).replaceAll(from, to)) };
}
