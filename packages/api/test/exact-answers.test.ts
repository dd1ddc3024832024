import { expect, test } from "vitest";
import { casePath, startServer, twoDevicesWithCase } from "./harness/index.ts";

const anything = { code: "notes", edition: "1" };

test.each([
  ["NUL", "a\0b"],
  ["a lone surrogate", "a\ud83d"],
  ["emoji", "👩🏽‍🌾"],
  ["a decomposed accent", "e\u0301"],
  ["text that looks like an object", '{"a":1}'],
  ["text that looks like a number", "123"],
  ["mixed line ends", "a\r\nb\n\r"],
])("%s survives storing, holding, history, the feed and a repeat", async (_, name) => {
  const { phone, tablet, bridge } = await twoDevicesWithCase({ name });
  await tablet.patch(bridge, { name: `${name}!` });
  const held = (await phone.patch(bridge, { name: `?${name}` })).body;
  expect(held.conflicts).toMatchObject([{ base: name, mine: `?${name}`, theirs: `${name}!` }]);
  const resolve = () =>
    phone.post(
      casePath(bridge, `/held-edits/${held.heldEditId}/resolve`),
      { revision: 2, choices: { "/name": "mine" } },
      { "Idempotency-Key": "k" },
    );
  await resolve();
  expect((await resolve()).body.case.data).toEqual({ name: `?${name}` });
  await phone.step("submit", { ...bridge, revision: 3 }, { comment: name });

  expect((await phone.read(bridge, "/revisions/1")).data).toEqual({ name });
  expect((await phone.follow()).changes).toMatchObject([
    { case: { data: { name: `?${name}` }, comments: [{ text: name }] } },
  ]);
});

test("`__proto__` and `constructor` are keys like any other", async () => {
  const phone = await (await startServer({ configurations: [anything] })).phone();
  const note = (await phone.post("/cases/notes", '{"data":{"__proto__":{"a":1},"constructor":1}}'))
    .body.case;
  await phone.post(casePath(note), '{"baseRevision":1,"patch":{"__proto__":{"b":2}}}');
  const { text } = await phone.post(
    casePath(note),
    '{"baseRevision":1,"data":{"__proto__":{"a":3}}}',
  );
  expect(text).toContain('"data":{"__proto__":{"a":3,"b":2}}');
  expect((await phone.get(casePath(note, "/revisions/1"))).text).toContain(
    '{"__proto__":{"a":1},"constructor":1}',
  );
  expect({}.a).toBeUndefined();
});

test("a number that would be rounded is refused with its path, wherever it is sent", async () => {
  const phone = await (await startServer({ configurations: [anything] })).phone();
  const note = await phone.create("notes", { n: 9007199254740992 });
  await phone.patch(note, { n: 1 });
  const { heldEditId } = (await phone.patch(note, { n: 2 })).body;
  const tooExact = "9007199254740993";
  const answers = [
    await phone.post("/cases/notes", `{"data":{"n":${tooExact}}}`),
    await phone.post(casePath(note), `{"baseRevision":2,"patch":{"n":${tooExact}}}`),
    await phone.post(
      casePath(note, `/held-edits/${heldEditId}/resolve`),
      `{"revision":2,"choices":{"/n":{"value":${tooExact}}}}`,
    ),
  ];
  for (const { status, body } of answers)
    expect([status, body.errors]).toMatchObject([422, [{ path: "/n" }]]);
  expect((await phone.get(casePath(note, "/revisions/1"))).text).toContain('"n":9007199254740992');
});
