import { revisions } from "@fieldcase/db";
import { isNotNull } from "drizzle-orm";
import { expect, test } from "vitest";
import { backUp, restoredServer } from "../harness/backups.ts";
import { bridges, casePath, succeeded, twoDevicesWithCase } from "../harness/index.ts";

const after = ({ madeAt }, ms) => ({ now: new Date(Date.parse(madeAt) + ms) });
const edit = async (phone, base, patch) => succeeded(await phone.patch(base, patch)).case;

test("no revision or code is used twice, even when one backup is restored twice", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const backup = await backUp(server);
  const [id, pondId] = [crypto.randomUUID(), crypto.randomUUID()];
  const used = [];
  const machines = [
    server,
    await restoredServer(server, backup, after(backup, 1000)),
    await restoredServer(server, backup, after(backup, 2000)),
  ];
  for (const machine of machines) {
    const device = phone.clone({ url: machine.url });
    await machine.import({ code: "ponds", edition: "1", title: "Ponds" });
    const later = await device.create("bridges", { name: "Ford bridge" }, { id });
    const pond = await device.create("ponds", {}, { id: pondId });
    const edited = await edit(device, bridge, { span: 20 });
    const submitted = succeeded(await device.step("submit", later)).case;
    const seen = [later, pond, edited, submitted, await edit(device, edited, { span: 21 })];
    used.push(later.code, pond.code, ...seen.map((one) => `${one.id} ${one.revision}`));
    expect(submitted.revision).toBe(later.revision + 1);
    expect(await device.create("bridges", { name: "Ford bridge" }, { id })).toEqual(later);
  }
  expect(new Set(used).size).toBe(3 * 7);
});

test("history, merging, review and exports work across the jump", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const second = await edit(phone, bridge, { span: 13 });
  const backup = await backUp(server);
  const lost = await edit(phone, second, { span: 14 });
  const restored = await restoredServer(server, backup);
  const [device, office] = [
    phone.clone({ url: restored.url }),
    reviewer.clone({ url: restored.url }),
  ];

  const jumped = await edit(office, second, { span: 20 });
  expect(String(jumped.revision)).toHaveLength(15);
  const snapshots = restored.db.select().from(revisions).where(isNotNull(revisions.snapshot));
  expect(await snapshots).toMatchObject([{ revision: jumped.revision }]);
  const held = await device.patch(lost, { span: 15 });
  expect(held.body).toMatchObject({ conflicts: [{ mine: 15, theirs: 20 }] });
  const merged = await edit(device, bridge, { closed: true });
  expect(merged).toMatchObject({ revision: jumped.revision + 1, data: { span: 20, closed: true } });

  const spanAt = async ({ revision }) =>
    (await device.get(casePath(bridge, `/revisions/${revision}`))).body.case?.data.span;
  const spans = await Promise.all([bridge, second, lost, jumped].map(spanAt));
  expect(spans).toEqual([12, 13, undefined, 20]);

  const submitted = succeeded(await device.step("submit", merged)).case;
  const { revision } = succeeded(await office.step("publish", submitted)).case;
  await edit(device, { ...bridge, revision }, { span: 30 });
  const active = await office.get("/cases/bridges?version=active");
  expect(active.body.cases).toMatchObject([{ revision }]);
  const exported = await office.get(`/exports/${bridges.code}?format=jsonl&version=active`);
  expect(JSON.parse(exported.text)).toMatchObject({ revision, data: { span: 20 } });
});

test("a clock that is behind the backup is refused", async () => {
  const { server } = await twoDevicesWithCase();
  const backup = await backUp(server);
  await expect(restoredServer(server, backup, after(backup, -1))).rejects.toThrow("Set the clock");
});

test("revisions are not used twice after a restore on a clock that was ahead", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const first = await backUp(server);
  const ahead = await restoredServer(server, first, after(first, 3_600_000));
  const known = await edit(phone.clone({ url: ahead.url }), bridge, { span: 13 });
  const backup = await backUp({ services: { ...ahead.services, clock: server.clock } });
  const lost = await edit(phone.clone({ url: ahead.url }), known, { span: 14 });
  const restored = await restoredServer(server, backup);
  const next = await edit(phone.clone({ url: restored.url }), known, { span: 15 });
  expect(next.revision).toBeGreaterThan(lost.revision + 1000);
});
