import { expect, test } from "vitest";
import { exportFormats } from "../../src/index.ts";
import { casePath } from "../harness/index.ts";
import { heavyForms } from "./forms/heavy-forms.ts";
import { notes, orchards } from "./forms/orchards.ts";
import { deadlineMs } from "./process/capped-process.ts";
import { importFile, outcome, startCappedSite } from "./process/capped-site.ts";

const timeout = 10 * deadlineMs;
const MiB = 2 ** 20;
const list = (length, item) => Array.from({ length }, (_, at) => item(at));

test("the costliest forms are imported or refused within the memory cap", { timeout }, async () => {
  const { server, admin } = await startCappedSite();
  for (const [what, expected, make] of heavyForms) {
    const answer = await importFile(admin, make());
    expect.soft(outcome(answer), what).toBe(expected);
    if (expected !== "accepted") expect.soft(answer.text.length, what).toBeLessThan(2 * MiB);
  }
  const junk = `{"configuration":[${"{},".repeat(9 * MiB)}0]}`;
  expect(outcome(await admin.mutate("configurations.import", junk))).toBe("413 too_large");
  server.expectWithinCap();
});

test("a fault in every row of a full case gets a short list", { timeout }, async () => {
  const { server, phone } = await startCappedSite([orchards]);
  const draft = await phone.create("orchards", { name: "Hill" });
  const junk = list(1_000_000, () => 0);
  const keys = Object.fromEntries(list(180_000, (at) => [at, 0]));
  for (const [send, expected] of [
    [
      () => phone.upload(draft, { rows: list(200_000, () => ({ x: "" })) }),
      "422 invalid_case_data",
    ],
    [() => phone.upload(draft, { many: junk }), "422 invalid_case_data"],
    [
      () => phone.upload(draft, { outline: { type: "LineString", coordinates: junk } }),
      "422 invalid_case_data",
    ],
    [() => phone.patch(draft, { sign: keys, ["k".repeat(100_000)]: 0 }), "422 invalid_case_data"],
    [() => phone.step("submit", draft, { comments: junk }), "400 invalid_request"],
    [
      () => phone.post(casePath(draft, `/held-edits/${draft.id}/preview`), { choices: keys }),
      "400 invalid_request",
    ],
  ]) {
    const answer = await send();
    expect.soft(outcome(answer), String(send)).toBe(expected);
    expect.soft(answer.body.errors?.length, String(send)).toBeLessThanOrEqual(1_000);
    expect.soft(answer.text.length, String(send)).toBeLessThan(MiB / 4);
  }
  server.expectWithinCap();
});

const clash = "409 newer_version_exists";

/** Each makes a case of nearly 2 MiB, all of which differs from one `side` to the next. */
// biome-ignore format: a row stays on one line
const fullCases = [
  ["rows that are alike", "notes", clash, (side) => ({ rows: list(60_000, (at) => ({ a: at % 7, b: at % 11, c: at % 13, d: side })) })],
  ["empty rows", "notes", clash, (side) => ({ rows: list(690_000 - side, () => ({})) })],
  ["as many rows as are matched", "notes", "accepted", (side) => ({ rows: list(200_000 - side, () => ({})) })],
  ["keys", "notes", clash, (side) => Object.fromEntries(list(170_000, (at) => [`k${at}`, side]))],
  ["answers under one long key", "notes", clash, (side) => ({ ["k".repeat(MiB)]: Object.fromEntries(list(80_000, (at) => [`k${at}`, side])) })],
  ["lines", "lines", clash, (side) => ({ text: list(500_000, (at) => (at * at + side) % 7).join("\n") })],
];

test("full cases in which every answer clashes are merged, listed and exported", {
  timeout,
}, async () => {
  const lines = {
    code: "lines",
    edition: "1",
    fields: [{ key: "text", type: "text", multiline: true }],
  };
  const { server, phone } = await startCappedSite([notes, lines]);
  for (const [what, code, expected, make] of fullCases) {
    const base = await phone.create(code, make(0));
    expect(outcome(await phone.upload(base, make(1))), what).toBe("accepted");
    expect.soft(outcome(await phone.upload(base, make(2))), what).toBe(expected);
    const exports = exportFormats.map((format) => `/exports/${code}?format=${format}`);
    for (const path of [casePath(base, "/revisions/1"), `/cases/${code}?q=k1`, ...exports]) {
      expect.soft(outcome(await phone.get(path)), `${what}: ${path}`).toBe("accepted");
    }
    expect
      .soft((await phone.get(casePath(base, "/revisions"))).text.length, what)
      .toBeLessThan(MiB);
    await phone.delete(casePath(base));
  }
  server.expectWithinCap();
});
