import { bridges, succeeded } from "@fieldcase/api/testing";
import { expect, test } from "vitest";
import { openClient, phoneWithCase, problem, upload } from "./stage.ts";

test("work done offline outlives a restart, goes out in order, and merges", async () => {
  const { server, storage, client, line, type, office, id } = await phoneWithCase();
  line.isUp = false;
  const first = await client.create("bridges", { name: "Ford bridge" });
  await type(id, { span: 14 });
  const last = await client.create("bridges", { name: "Weir bridge" });
  await office.edit({ closed: true });
  expect(await client.sync()).toMatchObject({ outcome: "retry", unsent: 3 });

  const restarted = openClient(server, { storage, pageSize: 2 });
  expect(await restarted.sync()).toMatchObject({ outcome: "done", sent: 3, unsent: 0 });
  const order = restarted.line.sent(upload).map(({ body }) => JSON.parse(body).id ?? id);
  expect(order).toEqual([first.id, id, last.id]);
  const data = { name: "Mill bridge", span: 14, closed: true };
  expect((await office.read()).data).toEqual(data);
  expect(await restarted.client.case(id)).toMatchObject({ data, state: { kind: "synced" } });
  expect(await restarted.client.case(last.id)).toMatchObject({ code: "bridges_3" });
});

test("a lost answer is repeated with its key, and a change taken back meanwhile is sent", async () => {
  const { sync, line, type, office, id } = await phoneWithCase();
  await type(id, { span: 14 });
  line.loseAnswer(upload);
  await sync();
  await type(id, { span: 12 });
  await sync();
  const [, lost, repeat, next] = line.sent(upload);
  expect([repeat.headers, repeat.body]).toEqual([lost.headers, lost.body]);
  expect(next.headers["Idempotency-Key"]).not.toBe(lost.headers["Idempotency-Key"]);
  expect(await office.read()).toMatchObject({ revision: 3, data: { span: 12 } });
});

test("an edit typed during a sync is rebased, and held where it clashes", async () => {
  const { client, sync, line, type, office, id } = await phoneWithCase();
  await office.edit({ closed: true });
  await type(id, { span: 14 });
  line.during(upload, () => type(id, { remarks: "Loose rail" }));
  await sync();
  expect((await office.read()).data).toMatchObject({
    span: 14,
    closed: true,
    remarks: "Loose rail",
  });

  await office.edit({ name: "Office name" });
  await type(id, { span: 15 });
  line.during(upload, () => type(id, { name: "Phone name" }));
  await sync();
  const conflicts = [{ path: "/name", mine: "Phone name", theirs: "Office name" }];
  expect((await client.case(id)).state).toMatchObject({ kind: "conflict", conflicts });
  expect(await office.held()).toMatchObject([{ conflicts }]);
});

test("a form left open across a sync overwrites nothing that came in", async () => {
  const { client, sync, office, id } = await phoneWithCase();
  const { data: from } = await client.case(id);
  await office.edit({ closed: true });
  await sync();
  const to = { ...from, span: 14 };
  expect((await client.edit(id, { from, to })).data).toEqual({ ...to, closed: true });
  await sync();

  await office.edit({ span: 20 });
  await sync();
  await client.edit(id, { from: to, to: { ...to, span: 15 } });
  await sync();
  const conflicts = [{ path: "/span", mine: 15, theirs: 20 }];
  expect((await client.case(id)).state).toMatchObject({ kind: "conflict", conflicts });
  expect((await office.read()).data.span).toBe(20);
});

test.each(["heard", "lost"])(
  "a second stale form overwrites nothing once the first one's hold, %s, is resolved",
  async (answer) => {
    const { client, sync, line, type, office, id } = await phoneWithCase();
    const { data: from } = await client.case(id);
    await office.edit({ name: "Office name", span: 20 });
    await sync();
    await type(id, { closed: true });
    await client.edit(id, { from, to: { ...from, span: 15 } });
    if (answer === "lost") line.loseAnswer(upload);
    await sync();
    expect(await office.held()).toMatchObject([{ baseRevision: 0 }]);

    await client.edit(id, { from, to: { ...from, name: "Phone name" } });
    await office.settle("mine");
    await sync();
    expect((await office.read()).data).toEqual({ name: "Office name", span: 15, closed: true });
    const conflicts = [{ path: "/name", mine: "Phone name", theirs: "Office name" }];
    expect(await office.held()).toMatchObject([{ conflicts }]);
  },
);

test("a case deleted in the office leaves the phone, unless its open form then saves", async () => {
  const { client, sync, office, id } = await phoneWithCase();
  const { data: from } = await client.case(id);
  succeeded(await office.delete(`/cases/bridges/${id}`));
  await sync();
  expect(await client.cases()).toEqual([]);
  await client.edit(id, { from, to: { ...from, span: 14 } });
  await sync();
  expect(await client.cases()).toMatchObject([{ state: { kind: "held", reason: "deleted" } }]);
  expect(await office.held()).toMatchObject([{ baseRevision: 1 }]);
});

test("an edit that the server would refuse is refused at once, and stores nothing", async () => {
  const { client, type, id } = await phoneWithCase();
  await expect(type(id, { span: -1, colour: "red" })).rejects.toMatchObject({
    code: "invalid_case_data",
    faults: [{ path: "/span" }, { path: "/colour" }],
  });
  const remarks = "é".repeat(2 ** 20);
  await expect(type(id, { remarks })).rejects.toMatchObject({ code: "too_large" });
  await expect(client.create("wells", {})).rejects.toMatchObject({ code: "not_found" });
  await expect(client.create("bridges", {}, { id })).rejects.toMatchObject({ code: "case_exists" });
  expect(await client.cases()).toMatchObject([{ state: { kind: "synced" } }]);
});

test("a refused case and a failing one hold no other back", async () => {
  const { client, sync, line, office } = await phoneWithCase();
  const ids = [];
  for (const name of ["Refused", "Failing", "Fine"]) {
    ids.push((await client.create("bridges", { name })).id);
  }
  line.once(upload, () => problem(403, "forbidden"));
  line.once(upload, () => problem(500, "internal_error"));
  expect(await sync()).toMatchObject({ outcome: "retry", unsent: 1, needAttention: 1 });
  expect((await office.read(ids[2])).name).toBe("Fine");
  expect(await sync()).toMatchObject({ outcome: "done", sent: 1, needAttention: 1 });
  expect((await client.case(ids[0])).state).toMatchObject({ kind: "refused", code: "forbidden" });
  await client.retry(ids[0]);
  expect(await sync()).toMatchObject({ sent: 1, needAttention: 0 });
});

test.each([
  ["a proxy's 502", () => new Response("<h1>Bad Gateway</h1>", { status: 502 })],
  ["a reset connection", () => Promise.reject(new TypeError("reset"))],
])("a case that always meets %s holds back neither the others nor the feed", async (_, fail) => {
  const { client, sync, line, office, id } = await phoneWithCase();
  const large = await client.create("bridges", { name: "Large" });
  for (const span of [20, 21]) {
    const behind = await client.create("bridges", { name: "Behind" });
    await office.edit({ span });
    line.once(upload, fail);
    expect(await sync()).toMatchObject({ outcome: "retry", sent: 1, unsent: 1 });
    expect((await office.read(behind.id)).name).toBe("Behind");
    expect((await client.case(id)).data.span).toBe(span);
  }
  expect(await sync()).toMatchObject({ outcome: "done", sent: 1, unsent: 0 });
  const tries = line
    .sent(upload)
    .filter(({ body }) => body.includes(large.id))
    .map(({ headers, body }) => [headers["Idempotency-Key"], body]);
  expect(tries).toEqual([tries[0], tries[0], tries[0]]);
});

test("a line that goes down during a sync is not tried with every case", async () => {
  const { client, sync, line } = await phoneWithCase();
  for (const name of ["One", "Two", "Three"]) await client.create("bridges", { name });
  line.requests.length = 0;
  const reset = () => Promise.reject(new TypeError("reset"));
  line.once(upload, () => {
    for (let left = 5; left > 0; left--) line.once(/./, reset);
    return reset();
  });
  expect(await sync()).toMatchObject({ outcome: "retry", error: { code: "offline" }, unsent: 3 });
  expect(line.sent(upload)).toHaveLength(1);
});

test("it backs off further each time, and not even force passes over Retry-After", async () => {
  const { server, client, sync, line } = await phoneWithCase();
  const wait = ({ retryAt }) => (retryAt - server.clock.now()) / 1000;
  line.isUp = false;
  const waits = [wait(await sync()), wait(await sync()), wait(await sync())];
  expect(waits.map((seconds) => Math.ceil(Math.log2(seconds)))).toEqual([1, 2, 3]);
  line.isUp = true;
  expect((await client.sync()).outcome).toBe("retry");

  line.once(/./, () => problem(429, "rate_limited", { "Retry-After": "600" }));
  expect(wait(await sync())).toBe(600);
  server.clock.advance("599s");
  expect(await sync()).toMatchObject({ outcome: "retry", error: { code: "rate_limited" } });
  server.clock.advance("1s");
  expect((await client.sync()).outcome).toBe("done");
});

test("a Wi-Fi login page, a silent line and an abort all leave the edit unsent", async () => {
  const { server, storage, sync, line, type, office, id } = await phoneWithCase();
  const hang = (_, { signal }) =>
    new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  await type(id, { span: 14 });
  for (const status of [200, 401, 404]) {
    line.once(upload, () => new Response("<h1>Hotel Wi-Fi</h1>", { status }));
    expect(await sync()).toMatchObject({ error: { code: "offline" }, unsent: 1 });
  }
  const impatient = openClient(server, { storage, timeout: 1 });
  impatient.line.once(/./, hang);
  expect(await impatient.sync()).toMatchObject({ error: { code: "timeout" }, unsent: 1 });

  const stop = new AbortController();
  line.once(upload, (send, init) => {
    queueMicrotask(() => stop.abort());
    return hang(send, init);
  });
  expect(await sync({ signal: stop.signal })).toMatchObject({ outcome: "aborted", unsent: 1 });
  await sync();
  expect(await office.read()).toMatchObject({ revision: 2, data: { span: 14 } });
});

test("answers typed in an old edition follow the case into a new one, retired ones too", async () => {
  const { server, client, sync, line, type, office, id } = await phoneWithCase();
  const fields = bridges.fields
    .filter(({ key }) => key !== "remarks")
    .map((field) =>
      field.key === "span" ? { ...field, key: "length", movedFrom: "/span" } : field,
    );
  await type(id, { closed: true });
  await server.import({ ...bridges, edition: "2", fields });
  const data = { name: "Old mill bridge", length: 12 };
  succeeded(await office.upload(await office.read(), data, { edition: "2" }));
  line.during(upload, () => type(id, { span: 14, remarks: "Loose rail" }));
  expect(await sync()).toMatchObject({ outcome: "done", unsent: 0, needAttention: 0 });

  const moved = { edition: "2", data: { name: "Old mill bridge", length: 14, closed: true } };
  expect(await office.read()).toMatchObject({ ...moved, retired: { remarks: "Loose rail" } });
  expect(await client.case(id)).toMatchObject(moved);
  expect(await client.configurations()).toMatchObject([{ edition: "2", editions: [{}, {}] }]);
  line.requests.length = 0;
  await sync();
  expect(line.sent(/configurations\//)).toEqual([]);
});
