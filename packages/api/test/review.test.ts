import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("a draft may lack a required answer, but cannot be submitted without it", async () => {
  const { phone, bridge } = await twoDevicesWithCase({ span: 12 });
  const { status, body } = await phone.step("submit", bridge);
  expect([status, body.errors]).toMatchObject([422, [{ path: "/name" }]]);
});

test("a case is returned with a comment, which its author then reads", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  expect((await reviewer.step("return", submitted, { comment: " " })).body.code).toBe(
    "invalid_request",
  );

  const comments = [{ path: "/span", text: "In metres?" }];
  const { body } = await reviewer.step("return", submitted, { comment: "Nearly there", comments });
  expect(body.case).toMatchObject({ status: "draft", version: 1, revision: 3 });
  expect((await phone.read(bridge)).comments).toMatchObject([
    { text: "Nearly there", outcome: "returned", author: { id: reviewer.user.id } },
    { text: "In metres?", path: "/span" },
  ]);
});

test("a step needs the revision that is current, and the status that it starts from", async () => {
  const { phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const edited = (await tablet.patch(bridge, { span: 13 })).body.case;
  expect((await phone.step("submit", bridge)).body.code).toBe("newer_version_exists");
  expect((await reviewer.step("publish", edited)).body.code).toBe("invalid_status");
  const submitted = (await phone.step("submit", edited)).body.case;
  expect((await phone.step("submit", submitted)).body.code).toBe("invalid_status");
});

test("a member neither publishes nor returns", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  expect((await phone.step("publish", submitted)).status).toBe(403);
  expect((await phone.step("return", submitted, { comment: "No" })).status).toBe(403);
});

test("publishing a second version supersedes the first, and both stay readable", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const publish = async (draft) =>
    (await reviewer.step("publish", (await phone.step("submit", draft)).body.case)).body.case;
  expect((await phone.get(casePath(bridge, "?version=active"))).status).toBe(404);
  const draft = (await phone.patch(await publish(bridge), { name: "New mill bridge" })).body.case;
  expect((await phone.get("/cases/bridges?version=active")).body.cases).toMatchObject([
    { name: "Mill bridge", version: 1, revision: 3, status: "active" },
  ]);

  expect(await publish(draft)).toMatchObject({ version: 2, activeVersion: 2, revision: 6 });
  expect(await phone.read(bridge, "?version=1")).toMatchObject({
    status: "superseded",
    data: { name: "Mill bridge" },
  });
  expect(await phone.read(bridge, "?version=active")).toMatchObject({
    data: { name: "New mill bridge" },
  });
  expect((await phone.get(casePath(bridge, "?version=3"))).status).toBe(404);
});

test("the history tells who changed what on which device, and gives each revision back", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.patch(bridge, { span: 14, deck: { material: "oak" } });
  await phone.step("submit", (await phone.patch(bridge, { closed: true })).body.case);
  expect((await phone.get(casePath(bridge, "/revisions"))).body.revisions).toMatchObject([
    { revision: 1, outcome: "created", user: { id: phone.user.id }, device: { name: "Phone" } },
    {
      revision: 2,
      outcome: "updated",
      device: { name: "Tablet" },
      paths: ["/span", "/deck/material"],
    },
    { revision: 3, outcome: "merged", baseRevision: 1, paths: ["/closed"] },
    { revision: 4, outcome: "submitted", paths: [] },
  ]);
  const first = await phone.read(bridge, "/revisions/1");
  expect([first.status, first.revision, first.data]).toEqual(["draft", 1, bridge.data]);
  expect((await phone.get(casePath(bridge, "/revisions/5"))).status).toBe(404);
});
