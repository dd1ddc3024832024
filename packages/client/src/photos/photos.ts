import { limits } from "@fieldcase/core";
import { uuid } from "../device/bytes.ts";
import { type Account, nextInOrder } from "../device/device.ts";
import { ClientError } from "../errors.ts";
import { callApi } from "../sign-in/call-api.ts";
import type { PhotoSize, Refusal } from "../types.ts";

/** The bytes are a record of their own, so that listing photos reads none. */
export type Photo = {
  id: string;
  size: number;
  order: number;
  /** The tus upload that has some of it. */
  uploadId?: string;
  sentAt?: number;
  /** It was sent before a restore, so the server may or may not have it. */
  inDoubt?: boolean;
  refusal?: Refusal;
};

export async function attachPhoto(account: Account, bytes: Uint8Array): Promise<string> {
  if (!(bytes instanceof Uint8Array) || bytes.length === 0) {
    throw new ClientError("invalid_image", "A photo is a Uint8Array of a picture file's bytes.");
  }
  if (bytes.length > limits.imageBytes) {
    throw new ClientError("too_large", `A photo has at most ${limits.imageBytes / 2 ** 20} MiB.`);
  }
  const id = uuid(account.random);
  await account.records.transact(async (tx) => {
    tx.set(account.keys.photo(id), {
      id,
      size: bytes.length,
      order: await nextInOrder(account, tx),
    });
    tx.set(account.keys.bytes(id), bytes);
  });
  return id;
}

export async function readPhoto(
  account: Account,
  id: string,
  size: PhotoSize,
): Promise<Uint8Array | undefined> {
  const kept = await account.records.get(account.keys.bytes(id));
  if (kept) return kept;
  const path = `/images/${encodeURIComponent(id)}${size === "original" ? "" : `?size=${size}`}`;
  try {
    const { bytes, headers } = await callApi(account, { method: "GET", path, wantsBytes: true });
    return headers.get("Content-Type")?.startsWith("image/") ? bytes : undefined;
  } catch (error) {
    if (error instanceof ClientError) return undefined;
    throw error;
  }
}

/** Oldest first, refused ones included. */
export async function unsentPhotos({ records, keys }: Account): Promise<Photo[]> {
  const photos = await records.list(keys.photo());
  return photos.filter(({ sentAt }) => sentAt === undefined).sort((a, b) => a.order - b.order);
}

export async function changePhoto(account: Account, id: string, to: Partial<Photo>): Promise<void> {
  await account.records.update(account.keys.photo(id), (photo) => photo && { ...photo, ...to });
}

/** Gives how many went. */
export async function dropPhotos(
  account: Account,
  goes: (photo: Photo) => boolean,
): Promise<number> {
  const { records, keys } = account;
  const going = (await records.list(keys.photo())).filter(goes);
  await records.transact(async (tx) => {
    for (const { id } of going) {
      const photo = await tx.get(keys.photo(id));
      if (!photo || !goes(photo)) continue;
      tx.set(keys.photo(id), undefined);
      tx.set(keys.bytes(id), undefined);
    }
  });
  return going.length;
}

/** Copies of photos that the server has give way to new work. */
export async function makingRoom<Result>(
  account: Account,
  write: () => Promise<Result>,
): Promise<Result> {
  try {
    return await write();
  } catch (error) {
    const isFull = error instanceof ClientError && error.code === "storage_full";
    if (isFull && (await dropPhotos(account, ({ sentAt }) => sentAt !== undefined))) return write();
    throw error;
  }
}
