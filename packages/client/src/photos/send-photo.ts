import type { Account } from "../device/device.ts";
import { type Answer, type Call, errorOf } from "../network/request.ts";
import { callApi } from "../sign-in/call-api.ts";
import { changePhoto } from "./photos.ts";

/** Each is another tab's turn at the same upload. That tab may die, so this one never just leaves. */
const maxSetbacks = 20;

function tus(account: Account, call: Call): Promise<Answer> {
  return callApi(account, { ...call, headers: { ...call.headers, "Tus-Resumable": "1.0.0" } });
}

function offsetIn(answer: Answer): number {
  const offset = answer.headers.get("Upload-Offset") ?? "";
  if (!answer.ok || !/^\d+$/.test(offset)) throw errorOf(answer);
  return Number(offset);
}

/** By tus 1.0, from wherever the server has got to. False where there was nothing to send. */
export async function sendPhoto(
  account: Account,
  id: string,
  onOffset: (offset: number) => void,
): Promise<boolean> {
  const { records, keys, chunkSize } = account;
  const photo = await records.get(keys.photo(id));
  const bytes = photo && photo.sentAt === undefined && (await records.get(keys.bytes(id)));
  if (!bytes) return false;
  const isThere = photo.inDoubt && (await serverHas(account, id));
  let { uploadId } = photo;
  let offset = isThere ? bytes.length : await askOffset(account, uploadId);
  if (offset === undefined) uploadId = await createUpload(account, id, bytes.length);
  offset ??= 0;

  for (let setbacks = 0; offset < bytes.length; onOffset(offset)) {
    const answer = await tus(account, {
      method: "PATCH",
      path: `/uploads/${uploadId}`,
      headers: { "Content-Type": "application/offset+octet-stream", "Upload-Offset": `${offset}` },
      body: bytes.slice(offset, offset + chunkSize),
    });
    const isBehind = answer.body.code === "upload_offset_mismatch" && ++setbacks < maxSetbacks;
    offset = isBehind ? ((await askOffset(account, uploadId)) ?? 0) : offsetIn(answer);
  }
  const sentAt = account.now().getTime();
  await changePhoto(account, id, { sentAt, uploadId: undefined, inDoubt: undefined });
  return !isThere;
}

async function serverHas(account: Account, id: string): Promise<boolean> {
  const path = `/images/${id}?size=thumb`;
  const answer = await callApi(account, { method: "GET", path, wantsBytes: true });
  if (answer.body.code === "not_found") return false;
  if (!answer.headers.get("Content-Type")?.startsWith("image/")) throw errorOf(answer);
  return true;
}

/** By GET, as an answer to HEAD has no body to say which token failed. Undefined once expired. */
async function askOffset(account: Account, uploadId?: string): Promise<number | undefined> {
  if (!uploadId) return undefined;
  const answer = await tus(account, { method: "GET", path: `/uploads/${uploadId}` });
  return answer.body.code === "not_found" ? undefined : offsetIn(answer);
}

async function createUpload(account: Account, id: string, length: number): Promise<string> {
  const answer = await tus(account, {
    method: "POST",
    path: "/uploads",
    headers: { "Upload-Length": `${length}`, "Upload-Metadata": `id ${btoa(id)}` },
  });
  // Only the id is taken from `Location`, so that tokens go to no other address.
  const uploadId = /\/uploads\/([\w-]+)$/.exec(answer.headers.get("Location") ?? "")?.[1];
  if (!answer.ok || !uploadId) throw errorOf(answer);
  await changePhoto(account, id, { uploadId });
  return uploadId;
}
