import { picture } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { ClientError, memoryStorage } from "../src/index.ts";
import { openClient, phoneWithCase } from "./stage.ts";

const jpeg = async () => new Uint8Array(await picture(120, 90).jpeg().toBuffer());

test("a photo goes in chunks, and resumes where the server has got to", async () => {
  const { server, user, client, sync, line, type, id } = await phoneWithCase({ chunkSize: 1000 });
  const bytes = await jpeg();
  const photo = await client.attachPhoto(bytes);
  await type(id, { photo });
  line.once(/^PATCH/, (send) => send());
  line.loseAnswer(/^PATCH/);
  expect(await sync()).toMatchObject({ outcome: "retry", sent: 1, photos: 0, unsent: 1 });

  const progress = [];
  const report = await sync({ onProgress: (step) => progress.push(step) });
  expect(report).toMatchObject({ outcome: "done", photos: 1, unsent: 0 });
  expect(line.sent(/^PATCH/)).toHaveLength(Math.ceil(bytes.length / 1000));
  expect(progress.at(-1)).toEqual({ step: "photos", done: bytes.length, total: bytes.length });

  const tablet = openClient(server);
  await tablet.signIn(user);
  expect(await tablet.client.photo(photo)).toEqual(bytes);
  line.isUp = false;
  expect(await client.photo(photo)).toEqual(bytes);
  expect(await client.photo(crypto.randomUUID())).toBeUndefined();
});

test("an upload that has expired begins again", async () => {
  const { server, client, sync, line } = await phoneWithCase({ chunkSize: 1000 });
  await client.attachPhoto(await jpeg());
  line.loseAnswer(/^PATCH/);
  await sync();
  server.clock.advance("8d");
  expect(await sync()).toMatchObject({ outcome: "done", photos: 1 });
});

test("a damaged photo shows on its case, and holds no other back", async () => {
  const { client, sync, type, id } = await phoneWithCase();
  await expect(client.attachPhoto(new Uint8Array())).rejects.toMatchObject({
    code: "invalid_image",
  });
  await type(id, { photo: await client.attachPhoto(new Uint8Array([1, 2, 3])) });
  await client.attachPhoto(await jpeg());
  expect(await sync()).toMatchObject({ outcome: "done", photos: 1, needAttention: 1 });
  const state = { kind: "refused", what: "photo", code: "invalid_image" };
  expect((await client.case(id)).state).toMatchObject(state);
});

test("on a full storage sent photos give way, and unsent ones never do", async () => {
  const disk = memoryStorage();
  const isPhoto = (value) => value instanceof Uint8Array;
  const storage = {
    get: (key) => disk.get(key),
    list: (prefix) => disk.list(prefix),
    async commit(writes, expected) {
      const hasOne = (await disk.list("")).some(([, value]) => isPhoto(value));
      if (hasOne && writes.some(({ value }) => isPhoto(value))) {
        throw new ClientError("storage_full", "Room for one photo.");
      }
      return disk.commit(writes, expected);
    },
  };
  const { client, sync } = await phoneWithCase({ storage });
  const [first, second] = [await jpeg(), await jpeg()];
  const kept = await client.attachPhoto(first);
  await expect(client.attachPhoto(second)).rejects.toMatchObject({ code: "storage_full" });
  await sync();
  await client.attachPhoto(second);
  expect(await client.photo(kept)).toEqual(first);
});
