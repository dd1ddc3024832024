import { cases, currentTransactionId, feedEpoch } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { bridges, casePath, twoDevicesWithCase } from "./harness/index.ts";

const summary = ({ changes }) =>
  changes.map((change) => change.case?.data.name ?? `-${change.removed}`);

test("the feed gives each case with its data, and then only what has changed", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  await phone.create("bridges", { name: "Ford bridge" });
  await (await server.phone()).create("bridges", { name: "Somebody else's" });
  const first = await tablet.follow("", 1);
  expect(summary(first)).toEqual(["Mill bridge", "Ford bridge"]);
  expect((await tablet.get(`/changes?cursor=${first.cursor}`)).body).toEqual({
    changes: [],
    cursor: expect.any(String),
    more: false,
  });

  await phone.patch(bridge, { name: "Old mill bridge" });
  expect(summary(await tablet.follow(first.cursor))).toEqual(["Old mill bridge"]);
});

test("a slow transaction that commits while a device pages is not skipped, nor waited for", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  let { cursor } = await tablet.follow();
  await server.db.transaction(async (slow) => {
    const change = { data: { name: "Slow" }, changedIn: currentTransactionId };
    await slow.update(cases).set(change).where(eq(cases.id, bridge.id));
    for (const name of ["Second", "Third"]) await phone.create("bridges", { name });
    const { body } = await tablet.get(`/changes?limit=1&cursor=${cursor}`);
    expect([summary(body), body.more]).toEqual([["Second"], true]);
    cursor = body.cursor;
  });
  expect(summary(await tablet.follow(cursor, 1))).toEqual(["Third", "Slow"]);
});

test("500 changes in one instant, even in one transaction, all arrive once", async () => {
  const { server, phone, tablet } = await twoDevicesWithCase();
  const create = (n) => phone.create("bridges", { name: `Bridge ${n}` });
  for (let n = 1; n < 500; n += 50)
    await Promise.all(Array.from({ length: Math.min(50, 500 - n) }, (_, k) => create(n + k)));
  const first = await tablet.follow("", 37);
  expect([first.changes.length, new Set(summary(first)).size]).toEqual([500, 500]);

  await server.db.update(cases).set({ changedIn: currentTransactionId });
  expect(summary(await tablet.follow(first.cursor, 37)).sort()).toEqual(summary(first).sort());
});

test("a case that changes after its page was read comes again before the end", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await phone.create("bridges", { name: "Ford bridge" });
  const { body } = await tablet.get("/changes?limit=1");
  await phone.patch(bridge, { name: "Renamed" });
  expect(summary(await tablet.follow(body.cursor, 1))).toEqual(["Ford bridge", "Renamed"]);
});

test("a device revoked between two pages gets no second page", async () => {
  const { phone, tablet } = await twoDevicesWithCase();
  await phone.create("bridges", { name: "Ford bridge" });
  const { body } = await tablet.get("/changes?limit=1");
  await phone.delete(`/devices/${tablet.device.id}`);
  const second = await tablet.get(`/changes?cursor=${body.cursor}`);
  expect([body.more, second.status, second.body.code]).toEqual([true, 401, "invalid_user_token"]);
});

test("access gained brings an old case; access lost removes it, and then tells nothing", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const colleague = await server.phone();
  const person = casePath(bridge, `/people/${colleague.user.email}`);
  const before = await colleague.follow();
  await phone.put(person);
  const gained = await colleague.follow(before.cursor);
  await phone.delete(person);
  const lost = await colleague.follow(gained.cursor);
  await phone.patch(bridge, { span: 1 });
  const after = await colleague.follow(lost.cursor);
  expect([before, gained, lost, after].map(summary)).toEqual([
    [],
    ["Mill bridge"],
    [`-${bridge.id}`],
    [],
  ]);
});

test("a deleted case is removed, and comes back when it is restored", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await phone.delete(casePath(bridge));
  const deleted = await tablet.follow();
  expect(deleted.changes).toEqual([{ removed: bridge.id }]);
  await phone.post(casePath(bridge, "/restore"));
  expect(summary(await tablet.follow(deleted.cursor))).toEqual(["Mill bridge"]);
});

test("opening a configuration to the team brings its cases, and closing it removes them", async () => {
  const { server, bridge } = await twoDevicesWithCase();
  const colleague = await server.phone();
  const before = await colleague.follow();
  await server.import({ ...bridges, visibility: "team" });
  const opened = await colleague.follow(before.cursor);
  await server.import({ ...bridges, visibility: "own" });
  const closed = await colleague.follow(opened.cursor);
  expect([opened, closed].map(summary)).toEqual([["Mill bridge"], [`-${bridge.id}`]]);
  expect((await colleague.patch(bridge, { span: 1 })).body).toMatchObject({
    status: 404,
    heldEditId: expect.any(String),
  });
});

test("review comments and the fate of one's own held edits travel with the case", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  const { heldEditId } = (await phone.patch(bridge, { span: 1 })).body;
  await reviewer.step("return", submitted, { comment: "Measure again" });
  const { cursor } = await phone.follow();
  await reviewer.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), { discard: true });
  expect((await phone.follow(cursor)).changes).toMatchObject([
    {
      case: {
        comments: [{ text: "Measure again" }],
        heldEdits: [{ id: heldEditId, status: "discarded" }],
      },
    },
  ]);
  expect((await reviewer.follow()).changes[0].case.heldEdits).toEqual([]);
});

test("a page of large cases ends early, and says that there is more", async () => {
  const { phone } = await twoDevicesWithCase();
  for (let n = 0; n < 6; n++)
    await phone.create("bridges", { name: "Long", remarks: "x".repeat(2_000_000) });
  const { body } = await phone.get("/changes");
  expect([body.changes.length, body.more]).toEqual([3, true]);
  expect((await phone.follow(body.cursor)).changes).toHaveLength(4);
});

test("a cursor from another epoch or from the future is reset, and a forged one refused", async () => {
  const { server, phone } = await twoDevicesWithCase();
  const { cursor } = await phone.follow();
  const codeFor = async (change) => {
    const forged = { ...JSON.parse(Buffer.from(cursor, "base64url")), ...change };
    return (
      await phone.get(
        `/changes?cursor=${Buffer.from(JSON.stringify(forged)).toString("base64url")}`,
      )
    ).body.code;
  };
  expect(await codeFor({ since: "999999999999:999999999999:" })).toBe("cursor_reset");
  for (const since of ["9:5:", "0:5:", "5:9:9", "5:9:7,6", "5:9", "x", "4294967296:4294967297:"]) {
    expect([since, await codeFor({ since })]).toEqual([since, "invalid_request"]);
  }
  await server.db.update(feedEpoch).set({ id: sql`gen_random_uuid()` });
  expect(await codeFor({})).toBe("cursor_reset");
});
