import { expect, test } from "vitest";
import { casePath, startServer, twoDevicesWithCase } from "./harness/index.ts";

test("sixteen devices on two servers edit different answers from one base, and all get through", async () => {
  const keys = Array.from({ length: 16 }, (_, n) => `q${n}`);
  const fields = keys.map((key) => ({ key, type: "integer" }));
  const server = await startServer({ configurations: [{ code: "tally", edition: "1", fields }] });
  const urls = [server.url, (await server.startPeer()).url];
  const user = await server.addUser();
  const phones = await Promise.all(
    keys.map(async (_, n) => (await server.phone(user)).clone({ url: urls[n % 2] })),
  );
  const tally = await phones[0].create("tally", {});

  const answers = await Promise.all(
    phones.map((phone, n) => phone.upload(tally, { [keys[n]]: n })),
  );
  expect(answers.map(({ status }) => status)).toEqual(keys.map(() => 200));
  const { revision, data } = await phones[0].read(tally);
  expect([revision, data]).toEqual([17, Object.fromEntries(keys.map((key, n) => [key, n]))]);
});

test("a second offline edit from the base of a refused one does not slip the conflict past", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.patch(bridge, { span: 14 });
  const first = await phone.upload(bridge, { ...bridge.data, span: 15 });
  const second = await phone.upload(
    bridge,
    { ...bridge.data, span: 15, closed: true },
    { replaces: first.body.heldEditId },
  );
  expect([second.status, second.body.conflicts]).toMatchObject([
    409,
    [{ path: "/span", mine: 15 }],
  ]);
  expect(await phone.read(bridge)).toMatchObject({
    revision: 2,
    openHeldEdits: 1,
    data: { span: 14 },
  });
});

test("a reviewer who publishes while an upload lands publishes only what they saw", async () => {
  const { phone, reviewer } = await twoDevicesWithCase();
  for (let round = 0; round < 12; round++) {
    const draft = await phone.create("bridges", { name: "Seen" });
    const submitted = (await phone.step("submit", draft)).body.case;
    const calls = [
      () => reviewer.step("publish", submitted),
      () => phone.patch(draft, { name: "Unseen" }),
    ];
    const answers = await Promise.all(
      (round % 2 ? calls : calls.toReversed()).map((call) => call()),
    );
    const upload = answers[round % 2];

    expect((await phone.read(draft, "?version=active")).data).toEqual({ name: "Seen" });
    const latest = await phone.read(draft);
    expect([latest.data.name, latest.openHeldEdits]).toEqual(
      upload.status === 200 ? ["Unseen", 0] : ["Seen", 1],
    );
  }
});

test("a case that was returned, edited and resubmitted is not published by the first look", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const seen = (await phone.step("submit", bridge)).body.case;
  await reviewer.step("return", seen, { comment: "Again" });
  await phone.step("submit", (await phone.patch(bridge, { span: 99 })).body.case);
  expect((await reviewer.step("publish", seen)).body.code).toBe("newer_version_exists");
});

test("an editor whose lock lapsed overwrites nothing that was saved meanwhile", async () => {
  const { server, bridge } = await twoDevicesWithCase();
  const [slow, quick] = [await server.browser("reviewer"), await server.browser("reviewer")];
  const save = (editor, change) =>
    editor.mutate("cases.upload", {
      ...bridge,
      baseRevision: 1,
      data: { ...bridge.data, ...change },
    });
  await slow.mutate("locks.take", bridge);
  server.clock.advance("11m");
  await quick.mutate("locks.take", bridge);
  await save(quick, { span: 14 });

  expect((await save(slow, { span: 15 })).problem).toMatchObject({
    code: "newer_version_exists",
    heldEditId: expect.any(String),
  });
  expect((await save(slow, { closed: true })).data.case.data).toEqual({
    name: "Mill bridge",
    span: 14,
    closed: true,
  });
});

test("of two people who resolve one held edit at once, one does", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.patch(bridge, { span: 14 });
  const { heldEditId } = (await phone.patch(bridge, { span: 15, faults: [{ part: "rail" }] })).body;
  const resolve = (who) =>
    who.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), {
      revision: 2,
      choices: { "/span": "mine" },
    });
  const answers = await Promise.all([phone, reviewer].map(resolve));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await phone.read(bridge)).revision).toBe(3);
});
