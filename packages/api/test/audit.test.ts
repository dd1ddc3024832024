import { sentenceOf } from "@fieldcase/core";
import { auditEvents } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { bridges, casePath, startServer, succeeded } from "./harness/index.ts";

async function office() {
  const server = await startServer({ configurations: [bridges] });
  const ana = await server.phone(await server.addUser("member", "Ana"), { name: "Ana's phone" });
  const rui = await server.phone(await server.addUser("reviewer", "Rui"), { name: "Rui's laptop" });
  const admin = await server.browser(await server.addUser("admin", "Ada"));
  const bridge = await ana.create("bridges", { name: "Mill bridge", span: 12 });
  const read = async (filters) => succeeded(await admin.query("audit.list", filters)).result.data;
  /** The sentences, oldest first. */
  const told = async (filters) => (await read(filters)).events.map(sentenceOf).reverse();
  return { server, ana, rui, admin, bridge, read, told };
}

test("a review is logged with who, on which device, when and why", async () => {
  const { server, ana, rui, bridge, read, told } = await office();
  const submitted = (await ana.step("submit", bridge)).body.case;
  server.clock.advance("2h");
  const comment = "Measure again\u0000 \ud800 <b>now</b>";
  const returned = (await rui.step("return", submitted, { comment })).body.case;
  await rui.step("publish", (await ana.step("submit", returned)).body.case);

  expect(await told({ case: bridge.code })).toEqual([
    "Ana submitted bridges_1",
    "Rui returned bridges_1",
    "Ana submitted bridges_1",
    "Rui published bridges_1",
  ]);
  expect((await read({ action: "case.returned" })).events).toMatchObject([
    {
      at: server.clock.now().toISOString(),
      actor: { id: rui.user.id },
      actorDevice: { name: "Rui's laptop" },
      app: { name: "Survey app" },
      address: "127.0.0.1",
      reason: comment,
    },
  ]);
});

test("people, handovers and the trash are logged once, however often they are asked for", async () => {
  const { server, rui, bridge, told } = await office();
  const ben = await server.addUser("member", "Ben");
  const acts = [
    () => rui.put(casePath(bridge, `/people/${ben.id}`)),
    () => rui.delete(casePath(bridge, `/people/${ben.id}`)),
    () => rui.post(casePath(bridge, "/hand-over"), { user: ben.id }),
    () => rui.delete(casePath(bridge)),
    () => rui.post(casePath(bridge, "/restore")),
  ];
  for (const act of acts) await Promise.all([act(), act()]);

  expect(await told({ case: bridge.id })).toEqual([
    "Rui added Ben to bridges_1",
    "Rui removed Ben from bridges_1",
    "Rui handed bridges_1 over to Ben",
    "Rui moved bridges_1 to the trash",
    "Rui restored bridges_1",
  ]);
});

test("a broken lock and the fate of held edits are logged, and a released lock is not", async () => {
  const { ana, rui, bridge, told } = await office();
  for (const closer of [ana, rui]) {
    succeeded(await ana.put(casePath(bridge, "/lock")));
    succeeded(await closer.delete(casePath(bridge, "/lock")));
  }
  const { revision } = (await rui.patch(bridge, { span: 13 })).body.case;
  const first = (await ana.patch(bridge, { span: 14 })).body;
  const second = (await ana.patch(bridge, { span: 15 })).body;
  const resolve = ({ heldEditId }, body) =>
    rui.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), body);
  await resolve(first, { revision, choices: { [first.conflicts[0].id]: "mine" } });
  await resolve(second, { discard: true });

  expect(await told({ case: bridge.id })).toEqual([
    "Rui broke the lock of Ana on bridges_1",
    "Rui applied a held edit of Ana to bridges_1",
    "Rui discarded a held edit of Ana to bridges_1",
  ]);
});

test("an import is logged, and a dry run or a refused act is not", async () => {
  const { ana, admin, bridge, told } = await office();
  const configuration = { ...bridges, edition: "2" };
  succeeded(await admin.mutate("configurations.import", { configuration, dryRun: true }));
  succeeded(await admin.mutate("configurations.import", { configuration }));
  expect((await ana.step("publish", bridge)).status).toBe(403);

  expect(await told({ action: "case" })).toEqual([]);
  expect(await told({ action: "configuration" })).toEqual([
    "The command line imported edition 1 of bridges",
    "Ada imported edition 2 of bridges",
  ]);
});

test("an act whose event cannot be stored does not happen", async () => {
  const { server, ana, bridge } = await office();
  await server.db.execute(sql`alter table audit_events add check (action <> 'case.deleted')`);
  expect((await ana.delete(casePath(bridge))).status).toBe(500);
  server.logs.length = 0;
  expect((await ana.get(casePath(bridge))).status).toBe(200);
});

test("the database refuses to change or delete an event", async () => {
  const { db } = await startServer({ configurations: [bridges] });
  const refused = { cause: { message: "The audit log is append-only." } };
  await expect(db.delete(auditEvents)).rejects.toMatchObject(refused);
  await expect(db.update(auditEvents).set({ actorId: null })).rejects.toMatchObject(refused);
  await expect(db.execute(sql`truncate audit_events`)).rejects.toMatchObject(refused);
});

test("filters find both who acted and who was acted on, and combine", async () => {
  const { server, ana, rui, admin, bridge, told } = await office();
  const other = await server.addApp({ name: "Other app" });
  const [{ id: device }] = (await admin.query("devices.list", { q: "Ana" })).data.devices;
  server.clock.advance("1h");
  const since = server.clock.now().toISOString();
  await ana.step("submit", bridge);
  server.clock.advance("1h");
  const before = server.clock.now().toISOString();
  await rui.mutate("devices.revoke", { id: device });
  await rui.delete(casePath(bridge));
  const submitted = "Ana submitted bridges_1";
  const revoked = "Rui revoked Ana's phone of Ana";
  const deleted = "Rui moved bridges_1 to the trash";

  expect(await told({ since })).toEqual([submitted, revoked, deleted]);
  expect(await told({ since, before })).toEqual([submitted]);
  expect(await told({ since: "2031-03-03T16:30:00+05:30" })).toEqual([revoked, deleted]);
  expect(await told({ since, person: " ANA@example.org" })).toEqual([submitted, revoked]);
  expect(await told({ since, device })).toEqual([submitted, revoked]);
  expect(await told({ since, device, person: rui.user.id })).toEqual([revoked]);
  expect(await told({ action: "case", person: rui.user.id })).toEqual([deleted]);
  expect(await told({ since, app: server.app.clientId })).toHaveLength(3);
  expect(await told({ since, app: other.clientId })).toEqual([]);
});

test("pages hold every event once, also where many share an instant and more arrive", async () => {
  const { server, rui, bridge, read } = await office();
  const trashAndRestore = async () => {
    await rui.delete(casePath(bridge));
    await rui.post(casePath(bridge, "/restore"));
  };
  for (let round = 0; round < 6; round++) {
    await trashAndRestore();
    if (round % 2) server.clock.advance("1s");
  }
  for (const filters of [{}, { person: rui.user.id }, { action: "case" }]) {
    const { events } = await read(filters);
    const paged = [];
    let cursor: string | undefined;
    do {
      const page = await read({ ...filters, cursor, limit: 3 });
      paged.push(...page.events);
      cursor = page.cursor;
      await trashAndRestore();
    } while (cursor);
    expect(events.length).toBeGreaterThanOrEqual(12);
    expect(paged).toEqual(events);
  }
});

test("a mistyped filter is an error rather than an empty log", async () => {
  const admin = await (await startServer()).browser("admin");
  const cursor = (...position) => Buffer.from(JSON.stringify(position)).toString("base64url");
  for (const [filters, code] of [
    [{ person: "nobody@example.org" }, "not_found"],
    [{ case: "bridges_99" }, "not_found"],
    [{ app: "nothing" }, "not_found"],
    [{ action: "device.exploded" }, "invalid_request"],
    [{ device: "phone" }, "invalid_request"],
    [{ case: "\u0000" }, "invalid_request"],
    [{ since: "yesterday" }, "invalid_request"],
    [{ since: "0000-01-01T00:00:00Z" }, "invalid_request"],
    [{ before: "9999-12-31T23:59:59-23:59" }, "invalid_request"],
    [{ limit: 1001 }, "invalid_request"],
    [{ cursor: cursor("2031-03-03T09:00:00Z", "9".repeat(19)) }, "invalid_request"],
  ]) {
    const { problem } = await admin.query("audit.list", filters);
    expect(problem?.code, JSON.stringify(filters)).toBe(code);
  }
});
