import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

const newKey = () => ({ "Idempotency-Key": crypto.randomUUID() });
const twentyTimes = (call) => Promise.all(Array.from({ length: 20 }, call));
const distinct = (answers) =>
  new Set(answers.map(({ status, body }) => JSON.stringify([status, body]))).size;

test.each([
  ["its key", () => [{}, newKey()]],
  ["its id", () => [{ id: crypto.randomUUID() }, {}]],
])(
  "a new case that arrives twenty times at once is made once, known by %s",
  async (_, identify) => {
    const { phone } = await twoDevicesWithCase();
    const [id, key] = identify();
    const answers = await twentyTimes(() =>
      phone.post("/cases/bridges", { ...id, data: { name: "Ford" } }, key),
    );
    expect([answers[0].status, distinct(answers)]).toEqual([201, 1]);
    expect((await phone.get("/cases/bridges?q=ford")).body.cases).toMatchObject([{ revision: 1 }]);
  },
);

test("an upload that arrives twenty times at once makes one revision and one new row", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.patch(bridge, { span: 14 });
  const key = newKey();
  const answers = await twentyTimes(() =>
    phone.patch(bridge, { faults: [{ part: "rail" }] }, {}, key),
  );
  expect([answers[0].body.outcome, distinct(answers)]).toEqual(["merged", 1]);
  expect(await phone.read(bridge)).toMatchObject({
    revision: 3,
    data: { faults: [{ part: "rail" }] },
  });
});

test.each([
  ["changes it further", 20],
  ["changes it back", 12],
])("a retry after a lost response leaves standing a colleague who %s", async (_, span) => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const key = newKey();
  const lost = await phone.patch(bridge, { span: 14 }, {}, key);
  await reviewer.patch(lost.body.case, { span });
  server.clock.advance("21d");
  // A key belongs to the user, whatever the device.
  const retry = await tablet.patch(bridge, { span: 14 }, {}, key);
  expect([retry.status, retry.body]).toEqual([200, lost.body]);
  expect(retry.headers.get("User-Token")).toMatch(/^fcu_/);
  expect(await phone.read(bridge)).toMatchObject({ revision: 3, data: { span } });
});

test("a phone changes an answer, loses the response and changes it back: the old value stands", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const key = newKey();
  await phone.patch(bridge, { span: 14 }, {}, key);
  const answered = await phone.patch(bridge, { span: 14 }, {}, key);
  await phone.upload(answered.body.case, bridge.data, {}, newKey());
  // A copy of the first request that the network delivers last.
  await phone.patch(bridge, { span: 14 }, {}, key);
  expect(await phone.read(bridge)).toMatchObject({ revision: 3, data: bridge.data });
});

test("a key serves one request of one user", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const key = newKey();
  await phone.patch(bridge, { span: 14 }, {}, key);
  expect((await phone.patch(bridge, { span: 15 }, {}, key)).body.code).toBe(
    "idempotency_key_reused",
  );
  expect((await phone.delete(casePath(bridge), key)).body.code).toBe("idempotency_key_reused");
  expect((await reviewer.patch(bridge, { closed: true }, {}, key)).body.outcome).toBe("merged");
});

test("a refused upload is held once, judged afresh, and closes its held edit by going through", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  const key = newKey();
  const refusals = await twentyTimes(() => phone.patch(bridge, { span: 14 }, {}, key));
  expect([refusals[0].status, distinct(refusals)]).toEqual([409, 1]);

  await reviewer.step("return", submitted, { comment: "Again" });
  expect((await phone.patch(bridge, { span: 14 }, {}, key)).body.outcome).toBe("updated");
  expect((await phone.read(bridge)).heldEdits).toMatchObject([
    { id: refusals[0].body.heldEditId, status: "applied" },
  ]);
});

test.each([
  ["resolved", { revision: 2, choices: { "/span": { value: 12 } } }, 12],
  ["discarded", { discard: true }, 14],
])(
  "once its held edit is %s, a repeat applies nothing and says so",
  async (outcome, decision, span) => {
    const { phone, reviewer, bridge } = await twoDevicesWithCase();
    await reviewer.patch(bridge, { span: 14 });
    const key = newKey();
    const { heldEditId } = (await phone.patch(bridge, { span: 15 }, {}, key)).body;
    await reviewer.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), decision);
    const { status, body } = await phone.patch(bridge, { span: 15 }, {}, key);
    expect([status, body]).toMatchObject([
      200,
      { outcome, case: { data: { span }, openHeldEdits: 0 } },
    ]);
  },
);

test("every other write repeats its first answer, and does not act again", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const heir = await server.addUser();
  const writes = [
    [phone, "PUT", "/lock"],
    [phone, "DELETE", "/lock"],
    [phone, "POST", "/submit", { revision: 1 }],
    [reviewer, "POST", "/return", { revision: 2, comment: "Again" }],
    [phone, "POST", "", { baseRevision: 3, patch: { span: 1 } }],
    [phone, "POST", "/revisions/1/revert", { revision: 4 }],
    [reviewer, "DELETE", ""],
    [phone, "POST", "/restore"],
    [phone, "POST", "/hand-over", { user: heir.id }],
  ].map(([who, method, rest, body]) => ({
    send: (key) => who.request(method, casePath(bridge, rest), body, key),
    key: newKey(),
  }));
  const firsts = [];
  for (const { send, key } of writes) firsts.push(await send(key));
  const after = await reviewer.read(bridge);

  for (const at of [0, 1, 2, 3, 5, 7, 6, 8]) {
    const { status, body } = await writes[at].send(writes[at].key);
    expect([at, status < 300, status, body]).toEqual([
      at,
      true,
      firsts[at].status,
      firsts[at].body,
    ]);
  }
  expect(await reviewer.read(bridge)).toEqual(after);
});

test("a write that failed leaves its key free", async () => {
  const { phone, bridge } = await twoDevicesWithCase({});
  const key = newKey();
  expect((await phone.post(casePath(bridge, "/submit"), { revision: 1 }, key)).status).toBe(422);
  await phone.patch(bridge, { name: "Mill bridge" });
  expect((await phone.post(casePath(bridge, "/submit"), { revision: 2 }, key)).status).toBe(200);
});
