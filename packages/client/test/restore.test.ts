import { succeeded } from "@fieldcase/api/testing";
import { backUp, restoredServer } from "@fieldcase/api/testing/backups";
import { photo } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { openClient, phoneWithCase } from "./stage.ts";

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
  return { ...phone, via, moveTo };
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

test("an edit that takes back a lost one is not overwritten by it", async () => {
  const { server, sync, type, office, id, moveTo } = await stage();
  const backup = await backUp(server);
  await type(id, { span: 14 });
  await sync();
  await type(id, { span: 12 });
  await moveTo(backup);
  expect(await sync()).toMatchObject({ outcome: "done", unsent: 0, needAttention: 0 });
  expect((await office.read()).data.span).toBe(12);
});

/** The restore has lost a span of 14, and the phone has not yet sent its submit of it. */
async function submitWaitingOnLostEdit() {
  const { server, client, sync, type, office, id, moveTo } = await stage();
  const backup = await backUp(server);
  await type(id, { span: 14 });
  await sync();
  await client.submit(id);
  await moveTo(backup);
  return { client, sync, office, id };
}

test("a waiting submit goes through after the lost edit", async () => {
  const { sync, office } = await submitWaitingOnLostEdit();
  await sync();
  expect(await office.read()).toMatchObject({ status: "submitted", data: { span: 14 } });
});

test("the answer to a waiting submit does not displace the only copy of an edit", async () => {
  const { client, sync, office, id } = await submitWaitingOnLostEdit();
  await office.edit({ span: 20 });
  await sync();
  expect((await client.case(id)).state).toMatchObject({ conflicts: [{ mine: 14, theirs: 20 }] });
});

test("a phone whose first sync broke off still notices a restore", async () => {
  const { server, user, via, office, moveTo } = await stage();
  let isFeedDown = true;
  const { client, signIn, sync } = openClient(server, {
    fetch: (to, init) =>
      isFeedDown && to.includes("/changes?limit=100") ? Promise.reject() : via(to, init),
  });
  await signIn(user);
  await sync();
  const backup = await backUp(server);
  const { id } = await client.create("bridges", { name: "Ford bridge" });
  expect(await sync()).toMatchObject({ outcome: "retry", sent: 1 });
  await moveTo(backup);
  isFeedDown = false;
  await sync();
  expect((await office.read(id)).data).toEqual({ name: "Ford bridge" });
});

test.for(["before", "after"])(
  "an edit that was held for a deletion %s the backup is sent again",
  async (when) => {
    const { server, reviewer, sync, type, office, id, moveTo } = await stage();
    const older = await backUp(server);
    succeeded(await reviewer.delete(`/cases/bridges/${id}`));
    const newer = await backUp(server);
    await type(id, { span: 14 });
    await sync();
    await moveTo(when === "after" ? older : newer);
    await sync();
    if (when === "after") expect((await office.read()).data.span).toBe(14);
    else {
      succeeded(await reviewer.post(`/cases/bridges/${id}/restore`));
      expect(await office.held()).toMatchObject([{ reason: "deleted" }]);
    }
  },
);

test("a photo arrives although a colleague's phone was the first to name it again", async () => {
  const { server, reviewer, via, client, sync, type, office, id, moveTo } = await stage();
  const colleague = openClient(server, { fetch: via });
  await colleague.signIn(reviewer.user);
  const backup = await backUp(server);
  const bytes = await photo();
  await type(id, { photo: await client.attachPhoto(new Uint8Array(bytes)) });
  await sync();
  await colleague.sync();
  await moveTo(backup);
  await colleague.sync();
  expect(await sync()).toMatchObject({ outcome: "done", unsent: 1 });
  expect(await sync()).toMatchObject({ outcome: "done", photos: 1, unsent: 0, needAttention: 0 });
  const { data, missingImages } = await office.read();
  expect(missingImages).toEqual([]);
  expect((await office.get(`/images/${data.photo}`)).bytes).toEqual(bytes);
});
