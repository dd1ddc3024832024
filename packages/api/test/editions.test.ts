import { expect, test } from "vitest";
import { bridges, casePath, twoDevicesWithCase } from "./harness/index.ts";

/** `span` moves into the deck as `length`, `closed` goes, and `river` comes. */
const second = {
  ...bridges,
  edition: "2",
  fields: [
    ...bridges.fields.filter(({ key }) => !["span", "closed", "deck"].includes(key)),
    {
      key: "deck",
      type: "group",
      fields: [{ key: "length", type: "decimal", movedFrom: "/span" }],
    },
    { key: "river", type: "text" },
  ],
};

async function caseInSecondEdition() {
  const scene = await twoDevicesWithCase({ name: "Mill", span: 12, closed: false });
  await scene.server.import(second);
  const data = { name: "Mill", deck: { length: 12 }, river: "Aire" };
  const { body } = await scene.tablet.upload(scene.bridge, data, { edition: "2" });
  return { ...scene, moved: body.case };
}

test("an upload against an older edition is accepted, and a new case gets the newest", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.import(second);
  expect((await phone.patch(bridge, { span: 14 })).body).toMatchObject({
    outcome: "updated",
    case: { edition: "1" },
  });
  expect((await phone.create("bridges", { river: "Aire" })).edition).toBe("2");
  expect((await phone.create("bridges", { span: 3 }, { edition: "1" })).edition).toBe("1");
  expect((await phone.patch(bridge, {}, { edition: "9" })).body.code).toBe("invalid_request");
});

test("answers follow a moved field, and those to a removed field are kept as retired", async () => {
  const { phone, bridge } = await caseInSecondEdition();
  const { body } = await phone.upload(bridge, { name: "Mill", span: 14, closed: true });
  expect(body).toMatchObject({
    outcome: "merged",
    case: { edition: "2", retired: { closed: true } },
  });
  expect(body.case.data).toEqual({ name: "Mill", deck: { length: 14 }, river: "Aire" });
  expect(await phone.read(bridge, "/revisions/2")).toMatchObject({
    edition: "2",
    retired: { closed: false },
  });
  expect(await phone.read(bridge, "/revisions/1")).toMatchObject({
    edition: "1",
    data: bridge.data,
  });
});

test("an old app that has seen the new edition's revision removes nothing that it cannot show", async () => {
  const { phone, moved } = await caseInSecondEdition();
  const { body } = await phone.upload(
    moved,
    { name: "Old mill", span: 12, closed: false },
    { edition: "1" },
  );
  expect(body.case.data).toEqual({ name: "Old mill", deck: { length: 12 }, river: "Aire" });
});

test("a conflict across a rename points at the new place, and is resolved there", async () => {
  const { phone, tablet, bridge, moved } = await caseInSecondEdition();
  await tablet.patch(moved, { deck: { length: 13 } });
  const { conflicts, heldEditId } = (await phone.patch(bridge, { span: 14 })).body;
  expect(conflicts).toMatchObject([{ path: "/deck/length", base: 12, mine: 14, theirs: 13 }]);
  const decision = { revision: 3, choices: { [conflicts[0].id]: "mine" } };
  const { body } = await phone.post(
    casePath(bridge, `/held-edits/${heldEditId}/resolve`),
    decision,
  );
  expect(body.case).toMatchObject({ data: { deck: { length: 14 } }, retired: { closed: false } });
});

test("a revision of an older edition is brought back in the case's present one", async () => {
  const { phone, bridge } = await caseInSecondEdition();
  const { body } = await phone.post(casePath(bridge, "/revisions/1/revert"), { revision: 2 });
  expect(body).toMatchObject({ outcome: "reverted", case: { revision: 3, edition: "2" } });
  expect(body.case.data).toEqual({ name: "Mill", deck: { length: 12 } });
  expect((await phone.post(casePath(bridge, "/revisions/2/revert"), { revision: 2 })).status).toBe(
    409,
  );
});
