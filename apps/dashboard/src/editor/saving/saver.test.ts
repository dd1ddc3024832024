import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { freshDraft } from "./draft.ts";
import { Edit } from "./edit.ts";
import { Saver } from "./saver.ts";

const fields = ["name", "depth", "note"].map((key) => ({ key, type: "text" }));
const well = { name: "Well", depth: "12" };
const conflict = { code: "newer_version_exists", detail: "" };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** An editor whose uploads the test answers by hand. */
function open(draft = freshDraft("id", "1", { revision: 1, data: well }), policies = {}) {
  const form = { data: draft.data, replace: (data) => Object.assign(form, { data }) };
  const edit = new Edit({ code: "wells", edition: "1", fields, ...policies }, form, draft);
  const sent = [];
  const kept = [];
  let reply = (_answer) => {};
  const saver = new Saver({
    edit,
    newKey: () => crypto.randomUUID(),
    keep: () => kept.push(JSON.stringify(edit.draft)),
    send(upload) {
      sent.push(upload);
      return new Promise((resolve) => {
        reply = resolve;
      });
    },
  });
  function type(answers) {
    form.replace({ ...form.data, ...answers });
    edit.typed();
  }
  async function answer(verdict) {
    reply(verdict);
    await vi.advanceTimersByTimeAsync(0);
  }
  return { form, edit, saver, sent, kept, type, answer };
}

test("a save is repeated with the same key and body, also after a reload, until answered", async () => {
  const { saver, sent, kept, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  await answer({ kind: "unanswered" });
  type({ depth: "14" });
  await vi.advanceTimersByTimeAsync(1_000);
  expect(sent).toEqual([sent[0], sent[0]]);

  const reloaded = open(JSON.parse(kept.at(-1)));
  reloaded.saver.resume();
  expect(reloaded.sent).toEqual([sent[0]]);
  await reloaded.answer({ kind: "applied", revision: 2 });
  expect(reloaded.form.data.depth).toBe("14");
  expect(reloaded.edit.state).toMatchObject({ unsaved: true, baseRevision: 2, arrivals: [] });
});

test("a repeat waits as long as the server asks, and a closed editor sends none", async () => {
  const { saver, sent, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  await answer({ kind: "unanswered", retryAfter: 20 });
  await vi.advanceTimersByTimeAsync(19_000);
  saver.stop();
  await vi.advanceTimersByTimeAsync(600_000);
  expect(sent).toHaveLength(1);
});

test("a second save waits for the first, and goes from its answer under a new key", async () => {
  const { edit, saver, sent, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  type({ depth: "12" });
  saver.save();
  edit.receive({ revision: 2, data: sent[0].data });
  expect(sent).toHaveLength(1);
  await answer({ kind: "applied", revision: 2 });
  expect(sent[1]).toMatchObject({ baseRevision: 2, data: well });
  expect(sent[1].key).not.toBe(sent[0].key);
  await answer({ kind: "applied", revision: 3 });
  expect(edit.state).toMatchObject({ unsaved: false, arrivals: [], clashes: [] });
});

test("typing during a save is rebased on a merged answer", async () => {
  const { form, edit, saver, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  type({ note: "Dry" });
  await answer({ kind: "applied", revision: 3, data: { name: "Old well", depth: "13" } });
  expect(form.data).toEqual({ name: "Old well", depth: "13", note: "Dry" });
  expect(edit.state.arrivals).toEqual([{ after: 1, upTo: 3, paths: ["/name"] }]);
});

test("a clash with a merged answer goes from the old base, is held, and then replaced", async () => {
  const { form, edit, saver, sent, type, answer } = open();
  const theirs = { name: "Theirs", depth: "13" };
  type({ depth: "13" });
  saver.save();
  type({ name: "Mine" });
  await answer({ kind: "applied", revision: 3, data: theirs });
  expect(edit.state.clashes).toMatchObject([{ mine: "Mine", theirs: "Theirs" }]);

  saver.save();
  expect(sent[1]).toMatchObject({ baseRevision: 1, data: { name: "Mine" } });
  await answer({ kind: "refused", refusal: conflict, heldEditId: "held" });
  edit.decide("/name", "theirs");
  expect(form.data).toEqual(theirs);
  saver.save();
  expect(sent[2]).toMatchObject({ baseRevision: 3, data: theirs, replaces: "held" });
});

test("a clash that the server would not see from the old base is not sent", async () => {
  const { edit, saver, sent, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  await answer({ kind: "applied", revision: 2 });
  type({ depth: "14" });
  saver.save();
  type({ depth: "13" });
  await answer({ kind: "applied", revision: 4, data: { ...well, depth: "15" } });
  await saver.save();
  expect(sent).toHaveLength(2);
  expect([saver.state.refusal.code, edit.state.clashes.length]).toEqual(["undecided", 1]);
});

test("an open clash survives a reload, and a stale read changes nothing", () => {
  const first = open();
  const theirs = { revision: 3, data: { name: "Theirs", depth: "20" } };
  first.type({ name: "Mine" });
  first.edit.receive(theirs);
  const { edit, form } = open(JSON.parse(JSON.stringify(first.edit.draft)));
  edit.receive(theirs);
  edit.receive({ revision: 2, data: well });
  expect(form.data).toEqual({ name: "Mine", depth: "20" });
  expect(edit.state).toMatchObject({ baseRevision: 1, clashes: [{ theirs: "Theirs" }] });
  edit.decide("/name", "mine");
  expect(edit.state).toMatchObject({ baseRevision: 3, clashes: [], unsaved: true });
});

test.each(["resolved", "discarded"])(
  "a change taken back after its held save stays so when that is %s",
  async (status) => {
    const { form, edit, saver, sent, type, answer } = open();
    type({ depth: "13", note: "Dry" });
    saver.save();
    await answer({ kind: "refused", refusal: conflict, heldEditId: "held" });
    type({ depth: "12" });
    const data = status === "resolved" ? { ...well, depth: "13", note: "Dry" } : well;
    edit.receive({ revision: 2, data, heldEdits: [{ id: "held", status }] });
    expect([edit.state.held, form.data]).toEqual([status, { ...well, note: "Dry" }]);
    saver.save();
    expect(sent[1]).toMatchObject({ baseRevision: 2, replaces: undefined });
  },
);

test("a refusal that holds nothing keeps the edit and is not repeated", async () => {
  const { edit, saver, sent, type, answer } = open();
  type({ depth: "13" });
  saver.save();
  await answer({ kind: "refused", refusal: { code: "too_large", detail: "" } });
  await vi.advanceTimersByTimeAsync(600_000);
  expect([sent.length, edit.state.unsaved, edit.draft.data.depth]).toEqual([1, true, "13"]);
});

test("where the policy is never to merge, newer edits wait to be asked in", () => {
  const { form, edit, type } = open(undefined, { merge: "never" });
  type({ depth: "13" });
  edit.receive({ revision: 2, data: { ...well, name: "Theirs" } });
  expect(edit.state).toMatchObject({ awaitsConsent: true, baseRevision: 1 });
  expect(form.data.name).toBe("Well");
  edit.consent();
  expect([edit.state.baseRevision, form.data]).toEqual([2, { name: "Theirs", depth: "13" }]);
});

test("the end stamp goes with a change, and is never a change itself", async () => {
  vi.setSystemTime("2026-05-01T09:00:00Z");
  const stamped = [...fields, { key: "ended", type: "datetime", stamp: "end" }];
  const { form, edit, saver, sent, type, answer } = open(undefined, { fields: stamped });
  type({ depth: "13" });
  saver.save();
  await answer({ kind: "refused", refusal: { code: "too_large", detail: "" } });
  type({ depth: "12" });
  await saver.save();
  expect(sent).toHaveLength(1);

  type({ depth: "14" });
  saver.save();
  await answer({ kind: "applied", revision: 2 });
  expect(Date.parse(sent[1].data.ended)).toBe(Date.now());
  expect(form.data).toEqual(sent[1].data);
  expect(edit.state).toMatchObject({ unsaved: false, arrivals: [] });
});
