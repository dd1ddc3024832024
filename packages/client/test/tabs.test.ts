import { picture } from "@fieldcase/api/testing/pictures";
import { expect, test } from "vitest";
import { openClient, phoneWithCase } from "./stage.ts";

test("two tabs that edit and sync at once lose nothing, and apply nothing twice", async () => {
  const { server, storage, client, sync, office, id } = await phoneWithCase({ chunkSize: 1000 });
  const tab = openClient(server, { storage, chunkSize: 1000 });
  const { data: from } = await client.case(id);
  const bytes = new Uint8Array(await picture(120, 90).jpeg().toBuffer());
  const photo = await client.attachPhoto(bytes);
  await Promise.all([
    client.edit(id, { from, to: { ...from, photo, faults: [{ part: "Rail" }] } }),
    tab.client.edit(id, { from, to: { ...from, span: 14 } }),
  ]);
  const reports = await Promise.all([sync(), tab.sync()]);
  expect(reports).toMatchObject([{ outcome: "done" }, { outcome: "done" }]);
  const data = { ...from, span: 14, photo, faults: [{ part: "Rail" }] };
  expect(await office.read()).toMatchObject({ revision: 2, data, missingImages: [] });
});

test("a tab is told when it would overwrite what another has typed and not sent", async () => {
  const { server, storage, client, type, id } = await phoneWithCase();
  const tab = openClient(server, { storage });
  const { data: from } = await tab.client.case(id);
  await type(id, { span: 14 });
  const late = tab.client.edit(id, { from, to: { ...from, span: 15 } });
  await expect(late).rejects.toMatchObject({ code: "case_changed", conflicts: [{ theirs: 14 }] });
  expect((await client.case(id)).data.span).toBe(14);
});

test("a slow tab's page of the feed does not undo what a faster tab has stored", async () => {
  const { server, storage, client, sync, line, office, id } = await phoneWithCase();
  const tab = openClient(server, { storage });
  await office.step("submit");
  line.during(/changes/, async () => {
    await office.delete(`/cases/bridges/${id}`);
    await tab.sync();
  });
  await sync();
  expect(await client.cases()).toEqual([]);
});

test("listeners hear of an edit until they leave", async () => {
  const { client, type, id } = await phoneWithCase();
  let calls = 0;
  const leave = client.subscribe(() => calls++);
  await type(id, { span: 13 });
  const heard = calls;
  leave();
  await type(id, { span: 14 });
  expect([heard > 0, calls]).toEqual([true, heard]);
});
