import { deviceDays } from "@fieldcase/db";
import { expect, test } from "vitest";
import { sweep } from "../src/index.ts";
import { bridges, casePath, startServer, succeeded, twoDevicesWithCase } from "./harness/index.ts";

const names = ({ items }) => items.map((item) => (item.case ?? item).name);
const none = { created: 0, updated: 0, merged: 0, held: 0, devices: 0 };

async function busyDays(client) {
  const { days } = (await client.query("overview.activity")).data;
  expect(days).toHaveLength(30);
  return days.filter((day) => day.devices > 0);
}

test("a reviewer is shown everybody's waiting work, and a member their own", async () => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = async (name) =>
    succeeded(await phone.step("submit", await phone.create("bridges", { name }))).case;
  await phone.patch(bridge, { span: 13 });
  await tablet.patch(bridge, { span: 14 });
  await reviewer.step("return", await submitted("Returned"), { comment: "Measure it" });
  await phone.delete(casePath(await phone.create("bridges", { name: "Trashed" })));
  for (const name of "ABCDEF") {
    server.clock.advance("1m");
    await submitted(name);
  }
  const outsider = await server.phone("member");

  const staffs = (await reviewer.query("overview.attention")).data;
  expect([staffs.review.total, names(staffs.review)]).toEqual([6, [..."ABCDE"]]);
  expect([names(staffs.heldEdits), names(staffs.drafts)]).toEqual([["Mill bridge"], []]);
  const { review, heldEdits, drafts } = (await phone.query("overview.attention")).data;
  expect([review, heldEdits, drafts].map(names)).toEqual([
    ["Returned"],
    ["Mill bridge"],
    ["Mill bridge"],
  ]);
  const others = Object.values((await outsider.query("overview.attention")).data);
  expect(others.flatMap(names)).toEqual([]);

  const counts = async (client) => (await client.query("overview.counts")).data;
  expect(await counts(reviewer)).toEqual({ review: 6, conflicts: 1 });
  expect(await counts(phone)).toEqual({ review: 1, conflicts: 1 });
  expect(await counts(outsider)).toEqual({ review: 0, conflicts: 0 });
});

test("a flagged device comes before a silent one, and a revoked one needs no look", async () => {
  const { server, phone, reviewer } = await twoDevicesWithCase();
  const worrying = async (client) => (await client.query("overview.attention")).data.devices;
  server.clock.advance("7d");
  expect(names(await worrying(reviewer))).toEqual([]);

  const copy = phone.clone();
  await phone.get("/me");
  await phone.get("/me");
  server.clock.advance("1m");
  await copy.get("/me");
  const { items } = await worrying(reviewer);
  expect(items).toMatchObject([
    { name: "Phone", isFlagged: true },
    { name: "Tablet", isFlagged: false },
  ]);
  expect(names(await worrying(await server.phone("member")))).toEqual([]);

  for (const { id } of items) await server.operator.devices.revoke({ id });
  expect(await worrying(reviewer)).toMatchObject({ total: 0, items: [] });
});

test("each upload and each active device counts once on its day, whenever the chart is read", async () => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const dashboard = await server.browser("reviewer");
  const first = { day: "2031-03-03", ...none, created: 1, devices: 3 };
  expect(await busyDays(dashboard)).toEqual([first]);

  server.clock.advance("2d");
  await phone.patch(bridge, { span: 13 });
  await tablet.patch(bridge, { closed: true });
  await tablet.patch(bridge, { span: 14 });
  await reviewer.create("bridges", {});
  succeeded(await dashboard.mutate("cases.create", { configuration: "bridges", data: {} }));

  const third = { day: "2031-03-05", created: 1, updated: 1, merged: 1, held: 1, devices: 3 };
  for (const wait of ["0s", "10m", "1h", "1d"]) {
    server.clock.advance(wait);
    expect(await busyDays(dashboard), wait).toEqual([first, third]);
  }
  expect(await busyDays(await server.browser(phone.user))).toEqual([
    { ...first, devices: 2 },
    { ...third, created: 0, devices: 2 },
  ]);
  expect(await busyDays(await server.browser("member"))).toEqual([]);
});

test("a device whose token no longer moves is still active, for as long as the chart goes back", async () => {
  const server = await startServer({ app: { idle: "90d", maxAge: "90d" } });
  const phone = await server.phone();
  server.clock.advance("1d");
  expect((await busyDays(phone)).map(({ day }) => day)).toEqual(["2031-03-03", "2031-03-04"]);

  server.clock.advance("697h");
  await sweep(server.services);
  expect(await server.db.select().from(deviceDays)).toMatchObject([{ day: "2031-03-04" }]);
});

test("the first steps tick off, and end with the first case", async () => {
  const server = await startServer();
  const admin = await server.browser("admin");
  const left = async (client) =>
    (await client.query("overview.firstSteps")).data.steps.flatMap(({ step, done }) =>
      done ? [] : step,
    );
  expect(await left(admin)).toEqual(["configuration", "colleague", "device", "case"]);

  await server.import(bridges);
  const phone = await server.phone();
  expect(await left(admin)).toEqual(["case"]);
  await phone.create("bridges", {});
  expect(await left(admin)).toEqual([]);
  expect(await left(await server.browser("member"))).toEqual(["device", "case"]);
});
