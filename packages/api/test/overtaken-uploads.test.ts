import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

/** Lets `first` commit after `second` has read the case, and before it writes. */
async function overtaking({ db }, first, second) {
  const waiters = async () =>
    (
      await db.execute(sql`select from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock'`)
    ).length;
  const answers = [];
  await db.transaction(async (tx) => {
    await tx.execute(sql`select from cases for no key update`);
    for (const call of [first, second]) {
      answers.push(call());
      await expect.poll(waiters, { timeout: 60_000 }).toBe(answers.length);
    }
  });
  return Promise.all(answers);
}

const overtakers = {
  "a submit": [({ tablet, bridge }) => tablet.step("submit", bridge), "case_under_review"],
  "a deletion": [({ tablet, bridge }) => tablet.delete(casePath(bridge)), "case_deleted"],
  "an edit to the same answer": [
    ({ tablet, bridge }) => tablet.patch(bridge, { span: 14 }),
    "newer_version_exists",
  ],
};

test.for(Object.keys(overtakers))("an upload that %s overtakes is held", async (name) => {
  const [overtake, code] = overtakers[name];
  const stage = await twoDevicesWithCase();
  const [first, upload] = await overtaking(
    stage.server,
    () => overtake(stage),
    () => stage.phone.patch(stage.bridge, { span: 15 }),
  );
  expect(first.status).toBeLessThan(300);
  expect(upload.body).toMatchObject({ code, heldEditId: expect.any(String) });
});

test("an upload that another answer's edit overtakes is merged with it", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  const [, upload] = await overtaking(
    server,
    () => tablet.patch(bridge, { closed: true }),
    () => phone.patch(bridge, { span: 15 }),
  );
  const data = { name: "Mill bridge", span: 15, closed: true };
  expect(upload.body).toMatchObject({ outcome: "merged", case: { revision: 3, data } });
});

test("an upload that its author's removal overtakes changes nothing", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const guest = await server.phone();
  const asGuest = casePath(bridge, `/people/${guest.user.id}`);
  await phone.put(asGuest);
  const [, upload] = await overtaking(
    server,
    () => phone.delete(asGuest),
    () => guest.patch(bridge, { span: 15 }),
  );
  expect([upload.status, (await phone.read(bridge)).data.span]).toEqual([404, 12]);
});

test("where locks refuse uploads, one that a lock overtakes is held", async () => {
  const policies = { uploadsWhileLocked: "refuse" };
  const { server, phone, tablet, bridge } = await twoDevicesWithCase(undefined, policies);
  const [, upload] = await overtaking(
    server,
    () => tablet.put(casePath(bridge, "/lock")),
    () => phone.patch(bridge, { span: 15 }),
  );
  expect(upload.body.code).toBe("case_locked");
});

test("one key on two cases at once is applied to one of them", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const other = await phone.create("bridges", { name: "Ford bridge" });
  const key = { "Idempotency-Key": "one key" };
  const [first, second] = await overtaking(
    server,
    () => phone.post(casePath(bridge, "/submit"), { revision: 1 }, key),
    () => phone.patch(other, { span: 15 }, {}, key),
  );
  expect([first.status, second.body.code]).toEqual([200, "idempotency_key_reused"]);
  expect((await phone.read(other)).revision).toBe(1);
});

test("uploads that arrive together are each judged by their own sender's rights", async () => {
  const { server, phone } = await twoDevicesWithCase();
  const stranger = await server.phone();
  const owned = [];
  for (const name of ["A", "B", "C", "D"]) owned.push(await phone.create("bridges", { name }));

  const answers = await Promise.all(
    owned.flatMap((bridge, at) => {
      const senders = at % 2 ? [phone, stranger] : [stranger, phone];
      return senders.map(async (sender) => {
        const { status } = await sender.patch(bridge, { span: sender === phone ? 5 : 6 });
        return [sender === phone, status];
      });
    }),
  );

  expect(answers).toEqual(answers.map(([isOwner]) => [isOwner, isOwner ? 200 : 404]));
  for (const bridge of owned) expect((await phone.read(bridge)).data.span).toBe(5);
  const elsewhere = { ...owned[0], configuration: "tunnels", revision: 2 };
  expect((await phone.patch(elsewhere, { span: 7 })).status).toBe(404);
});
