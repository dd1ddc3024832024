import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("a case is read by id or code, and its ETag changes when it does", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const byCode = await phone.get("/cases/bridges/bridges_1");
  expect(byCode.body.case).toMatchObject({
    id: bridge.id,
    activeVersion: null,
    lock: null,
    data: bridge.data,
  });
  const known = { "If-None-Match": byCode.headers.get("ETag") };
  expect((await phone.get(casePath(bridge), known)).status).toBe(304);
  await phone.patch(bridge, { span: 1 });
  expect((await phone.get(casePath(bridge), known)).status).toBe(200);
});

test("a list pages through every case once, without data, also when all share one instant", async () => {
  const { phone } = await twoDevicesWithCase();
  for (let n = 0; n < 6; n++) await phone.create("bridges", { name: `Bridge ${n}` });
  const seen = [];
  for (let cursor = ""; cursor !== null; ) {
    const { body } = await phone.get(`/cases/bridges?limit=3&cursor=${cursor}`);
    seen.push(...body.cases);
    cursor = body.cursor;
  }
  expect(seen.map(({ code }) => code).sort()).toEqual(
    [1, 2, 3, 4, 5, 6, 7].map((n) => `bridges_${n}`),
  );
  expect(seen.filter((one) => "data" in one)).toEqual([]);
});

test("a list is filtered by status, and searched blind to case and accents", async () => {
  const { phone } = await twoDevicesWithCase();
  await phone.step("submit", await phone.create("bridges", { name: "Puente del Cañón" }));
  const names = async (query) =>
    (await phone.get(`/cases/bridges?${query}`)).body.cases.map(({ name }) => name);
  expect(await names("status=submitted")).toEqual(["Puente del Cañón"]);
  expect(await names("q=CANON")).toEqual(["Puente del Cañón"]);
  expect(await names("q=bridges_1")).toEqual(["Mill bridge"]);
  expect(await names("q=%25")).toEqual([]);
});

test("another member's case answers 404 to every call, as one that does not exist", async () => {
  const { server, reviewer, bridge } = await twoDevicesWithCase();
  const stranger = await server.phone();
  const edit = { baseRevision: 1, revision: 1, patch: { span: 1 }, comment: "Hm" };
  const calls = [
    ...["", "/revisions", "/revisions/1", "/held-edits"].map((rest) => ["GET", rest]),
    ...["", "/submit", "/publish", "/return", "/restore", "/revisions/1/revert"].map((rest) => [
      "POST",
      rest,
      edit,
    ]),
    ["PUT", "/lock"],
    ["DELETE", "/lock"],
    ["DELETE", ""],
  ];
  const nothing = await stranger.get(casePath({ ...bridge, id: crypto.randomUUID() }));
  for (const [method, rest, body] of calls) {
    const answer = await stranger.request(method, casePath(bridge, rest), body);
    expect([method, rest, answer.status, answer.body]).toEqual([method, rest, 404, nothing.body]);
  }
  expect((await stranger.get("/cases/bridges")).body.cases).toEqual([]);
  expect((await reviewer.get("/cases/bridges")).body.cases).toMatchObject([
    { revision: 1, openHeldEdits: 0 },
  ]);
});
