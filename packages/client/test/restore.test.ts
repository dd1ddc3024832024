import { backUp, restoredServer } from "@fieldcase/api/testing/backups";
import { photo } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { phoneWithCase } from "./stage.ts";

/** `moveTo` restores a backup on a new machine, an hour later, which takes the old one's address. */
async function stage() {
  let url = "";
  const via = (to, init) => fetch(url ? to.replace(/^http:\/\/[^/]+/, url) : to, init);
  const phone = await phoneWithCase({ fetch: via });
  const { server, reviewer } = phone;
  async function moveTo(backup, options = {}) {
    server.clock.advance("1h");
    const restored = await restoredServer(server, backup, { now: server.clock.now(), ...options });
    url = restored.url;
    const { appToken, userToken } = await restored.phone(reviewer.user);
    Object.assign(reviewer, { url, appToken, userToken });
  }
  return { ...phone, moveTo };
}

test("after a restore the phone signs in, and sends again what the server lacks", async () => {
  const { server, client, sync, signIn, user, type, office, id, moveTo } = await stage();
  const backup = await backUp(server);
  await type(id, { span: 14 });
  const bytes = await photo();
  const image = await client.attachPhoto(new Uint8Array(bytes));
  const later = await client.create("bridges", { name: "Ford bridge", photo: image });
  await client.submit(later.id);
  await sync();
  await type(id, { remarks: "Typed on a revision that the backup lacks" });
  const typed = (await client.case(id)).data;

  for (const _ of ["once", "twice"]) {
    await moveTo(backup, { keepSignIns: false });
    expect(await sync()).toMatchObject({ outcome: "sign_in_required" });
    await signIn(user);
    expect(await sync()).toMatchObject({ outcome: "done", photos: 1, unsent: 0, needAttention: 0 });
    expect((await office.read()).data).toEqual(typed);
    expect(await office.held()).toEqual([]);
    expect(await office.read(later.id)).toMatchObject({ status: "submitted", missingImages: [] });
    expect((await office.get(`/images/${image}`)).bytes).toEqual(bytes);
  }
});

test("a case that was edited since the restore is held, and not overwritten", async () => {
  const { server, client, sync, type, office, id, moveTo } = await stage();
  const backup = await backUp(server);
  await type(id, { span: 14 });
  await sync();
  await moveTo(backup);
  await office.edit({ span: 20 });
  await sync();
  expect((await client.case(id)).state).toMatchObject({ conflicts: [{ mine: 14, theirs: 20 }] });
  expect((await office.read()).data.span).toBe(20);
});

test("an edit on the first restore is not taken for one on the second", async () => {
  const { server, client, sync, type, office, id, moveTo } = await stage();
  const backup = await backUp(server);
  await moveTo(backup);
  await type(id, { span: 14 });
  await sync();
  await type(id, { span: 15 });
  await moveTo(backup);
  await office.edit({ span: 20 });
  await sync();
  expect((await client.case(id)).state).toMatchObject({ conflicts: [{ mine: 15, theirs: 20 }] });
  expect((await office.read()).data.span).toBe(20);
});

test("an edit in a newer backup that turns up later is not overwritten", async () => {
  const { server, client, sync, type, office, id, moveTo } = await stage();
  const older = await backUp(server);
  await office.edit({ span: 20 });
  const newer = await backUp(server);
  await moveTo(older);
  await type(id, { span: 14 });
  await sync();
  await moveTo(newer);
  await sync();
  expect((await office.read()).data.span).toBe(20);
  expect((await client.case(id)).state).toMatchObject({ conflicts: [{ mine: 14, theirs: 20 }] });
});

test("a phone that is merely behind the backup sends nothing", async () => {
  const { server, client, sync, office, id, moveTo } = await stage();
  await client.attachPhoto(new Uint8Array(await photo()));
  await sync();
  await office.edit({ span: 20 });
  await moveTo(await backUp(server));
  expect(await sync()).toMatchObject({ outcome: "done", sent: 0, photos: 0 });
  expect(await client.case(id)).toMatchObject({ data: { span: 20 }, state: { kind: "synced" } });
});
