import { expect, test } from "vitest";
import { casePath, succeeded, twoDevicesWithCase } from "./harness/index.ts";
import { listedNames } from "./harness/lists.ts";

test("a list pages in each order, both ways", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase({ name: "Ford 9" });
  const made = ["Ford 9", "étang", "Ford 10", "Zigzag", "alder", "B", "C", "D", "Y", "X", "W"];
  for (const name of made.slice(1)) {
    server.clock.advance("1s");
    await phone.create("bridges", { name });
  }
  server.clock.advance("1s");
  await phone.patch(bridge, { span: 3 });
  const ascending = {
    created: made,
    code: made,
    updated: [...made.slice(1), "Ford 9"],
    name: ["alder", "B", "C", "D", "étang", "Ford 9", "Ford 10", "W", "X", "Y", "Zigzag"],
  };
  for (const [sort, names] of Object.entries(ascending)) {
    expect(await listedNames(phone, { sort, order: "asc", limit: 2 }), sort).toEqual(names);
    const searched = { sort, order: "desc", limit: 3, q: "bridges" };
    expect(await listedNames(phone, searched), sort).toEqual(names.toReversed());
  }
  const { cursor } = succeeded(await phone.get("/cases/bridges?limit=1"));
  expect((await phone.get(`/cases/bridges?sort=created&cursor=${cursor}`)).status).toBe(400);
});

test("a list is filtered by owner, held edits, locks and the time of change", async () => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  await phone.patch(bridge, { span: 1 });
  await tablet.patch(bridge, { span: 2 });
  server.clock.advance("1h");
  const reviewed = await phone.create("bridges", { name: "Reviewed" });
  await phone.step("submit", reviewed);
  await tablet.patch(reviewed, { span: 2 });
  server.clock.advance("1h");
  const locked = await reviewer.create("bridges", { name: "Locked" });
  await reviewer.put(casePath(locked, "/lock"));

  const names = (query) => listedNames(reviewer, query);
  expect(await names({ owner: reviewer.user.id })).toEqual(["Locked"]);
  expect(await listedNames(phone, { owner: reviewer.user.id })).toEqual([]);
  expect(await names({ has: "conflict" })).toEqual(["Mill bridge"]);
  expect(await names({ has: "heldEdit" })).toEqual(["Reviewed", "Mill bridge"]);
  expect(await names({ has: "lock" })).toEqual(["Locked"]);
  const hour = { since: "2031-03-03T11:00:00+01:00", before: "2031-03-03T11:00:00Z" };
  expect(await names(hour)).toEqual(["Reviewed"]);
  server.clock.advance("10m");
  expect(await names({ has: "lock" })).toEqual([]);

  await server.addUser("member", "Owns nothing");
  const { owners } = (await reviewer.query("cases.owners")).data;
  expect(owners.map(({ id }) => id)).toEqual([phone.user.id, reviewer.user.id]);
});

test("a bad filter is refused by its name", async () => {
  const { phone } = await twoDevicesWithCase();
  const bad = ["sort=size", "has=x", "owner=me", "since=today", "area=1,2,3", "area=9,0,1,1"];
  for (const query of bad) {
    const { status, body } = await phone.get(`/cases/bridges?${query}`);
    expect([status, body.detail]).toEqual([400, expect.stringContaining(query.split("=")[0])]);
  }
});

test("the public gets no filter or order that would tell of drafts or people", async () => {
  const { server, phone } = await twoDevicesWithCase(undefined, { visibility: "public" });
  const status = async (query) => (await server.appOnly().get(`/cases/bridges?${query}`)).status;
  const telling = [
    "sort=name",
    "sort=updated",
    "has=lock",
    "area=0,0,1,1",
    `owner=${phone.user.id}`,
  ];
  for (const query of [...telling, "since=2031-01-01T00:00:00Z"]) {
    expect(await status(query), query).toBe(401);
  }
  expect(await status("sort=code&order=desc")).toBe(200);
});

test("the map gathers the filtered cases that the caller may read", async () => {
  const bern = { name: "Bern", site: { lat: 46.95, lon: 7.44 } };
  const { phone, reviewer, bridge } = await twoDevicesWithCase(bern);
  await phone.create("bridges", { name: "Thun", site: { lat: 46.75, lon: 7.63 } });
  await phone.create("bridges", { name: "Nowhere" });
  await reviewer.create("bridges", { name: "Pole", site: { lat: -90, lon: 180 } });
  const shown = async (client, view) =>
    (await client.query("map.clusters", view)).data.clusters.map(
      (cluster) => cluster.case?.name ?? cluster.count,
    );

  expect((await phone.query("map.extent")).data).toEqual({
    located: 2,
    unlocated: 1,
    area: { west: 7.44, south: 46.75, east: 7.63, north: 46.95 },
    tiles: null,
  });
  const world = { visible: "-180,-90,180,90", zoom: 1 };
  expect(await shown(reviewer, world)).toEqual([2, "Pole"]);
  expect(await shown(phone, world)).toEqual([2]);
  expect(await shown(phone, { ...world, q: "thun" })).toEqual(["Thun"]);
  expect(await shown(phone, { visible: "7,46,8,47", zoom: 10 })).toEqual(["Bern", "Thun"]);
  expect(await listedNames(phone, { area: "7,46.9,8,47" })).toEqual(["Bern"]);
  expect((await phone.query("map.clusters", { ...world, zoom: 10 })).status).toBe(400);

  await phone.patch(bridge, { site: null });
  expect(await shown(phone, world)).toEqual(["Thun"]);
});
