import type { Account } from "../device/device.ts";
import { formIn, keptForms } from "../forms/forms.ts";
import { changePhoto, dropPhotos, unsentPhotos } from "../photos/photos.ts";
import { changeEntry } from "./change-entry.ts";
import { discardCase, retryCase } from "./decisions.ts";
import type { Entry } from "./entry.ts";
import { photosOf } from "./view.ts";

export async function retryUnsent(account: Account, id: string): Promise<Entry> {
  const entry = await changeEntry(account, id, retryCase);
  for (const photo of await refusedPhotos(account, entry)) {
    await changePhoto(account, photo, { refusal: undefined });
  }
  return entry;
}

export async function discardUnsent(account: Account, id: string): Promise<void> {
  const refused = await refusedPhotos(account, await changeEntry(account, id, discardCase));
  await dropPhotos(account, (photo) => refused.includes(photo.id));
}

async function refusedPhotos(account: Account, entry: Entry): Promise<string[]> {
  const form = formIn(await keptForms(account), entry.configuration);
  const photos = photosOf(entry, form, await unsentPhotos(account));
  return photos.filter(({ refusal }) => refusal).map(({ id }) => id);
}
