import { picture } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { phoneWithCase } from "./stage.ts";

/** Copies the tables of cases and images. The function that it gives puts the copies back. */
async function backUp({ db }) {
  const tables = ["cases", "case_people", "revisions", "held_edits", "images", "idempotency_keys"];
  for (const table of tables) await db.execute(`create table old_${table} as table ${table}`);
  return () =>
    db.transaction(async (tx) => {
      await tx.execute("set local session_replication_role = replica");
      for (const table of tables) {
        await tx.execute(`delete from ${table}`);
        await tx.execute(`insert into ${table} overriding system value table old_${table}`);
      }
      await tx.execute("update feed_epoch set id = gen_random_uuid()");
    });
}

test("after a restore the phone sends again what the server lacks or has older", async () => {
  const { server, client, sync, type, office, id } = await phoneWithCase();
  const restore = await backUp(server);
  await type(id, { span: 14 });
  const photo = await client.attachPhoto(new Uint8Array(await picture().jpeg().toBuffer()));
  const later = await client.create("bridges", { name: "Ford bridge", photo });
  await client.submit(later.id);
  await sync();
  await type(id, { remarks: "Not sent before the restore" });
  await restore();

  expect(await sync()).toMatchObject({ outcome: "done", photos: 1, unsent: 0, needAttention: 0 });
  expect((await office.read()).data).toEqual((await client.case(id)).data);
  expect((await office.read()).data).toMatchObject({ span: 14, remarks: expect.any(String) });
  expect(await office.held()).toEqual([]);
  expect(await office.read(later.id)).toMatchObject({ status: "submitted", missingImages: [] });
});

test("a case that was edited since the restore is held, and not overwritten", async () => {
  const { server, client, sync, type, office, id } = await phoneWithCase();
  const restore = await backUp(server);
  await type(id, { span: 14 });
  await sync();
  await restore();
  server.clock.advance("1h");
  await office.edit({ span: 20 });
  await sync();
  expect((await client.case(id)).state).toMatchObject({ conflicts: [{ mine: 14, theirs: 20 }] });
  expect((await office.read()).data.span).toBe(20);
});

test("a phone that is merely behind the backup sends nothing", async () => {
  const { server, client, sync, office, id } = await phoneWithCase();
  await client.attachPhoto(new Uint8Array(await picture().jpeg().toBuffer()));
  await sync();
  await office.edit({ span: 20 });
  await (await backUp(server))();
  expect(await sync()).toMatchObject({ outcome: "done", sent: 0, photos: 0 });
  expect(await client.case(id)).toMatchObject({ data: { span: 20 }, state: { kind: "synced" } });
});
