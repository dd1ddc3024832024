import { expect, test } from "vitest";
import { defaultPolicies } from "../configurations/configuration.ts";
import { judgeUpload } from "./judge-upload.ts";

const edition = {
  code: "trees",
  edition: "1",
  title: "Trees",
  fields: ["a", "b"].map((key) => ({ key, type: "integer" })),
};
const content = (data) => ({ edition: "1", data });
const current = content({ a: 2, b: 1 });
const stale = content({ a: 1, b: 1 });
const refusing = { ...defaultPolicies, uploadsWhileLocked: "refuse" };
const neverMerging = { ...defaultPolicies, merge: "never" };
const everythingShut = {
  status: "submitted",
  othersLock: "theirs",
  policies: refusing,
  base: stale,
};

test.each([
  ["nothing newer", {}, { a: 3, b: 1 }, "updated"],
  ["an active case", { status: "active" }, { a: 3, b: 1 }, "updated"],
  ["newer edits to other answers", { base: stale }, { a: 1, b: 5 }, "merged"],
  ["newer edits to the same answer", { base: stale }, { a: 3, b: 1 }, "conflict"],
  ["the server's own data", { base: stale }, { a: 2, b: 1 }, "unchanged"],
  ["no edit at all, from an old base", { base: stale }, { a: 1, b: 1 }, "unchanged"],
  ["an unknown base", { base: undefined }, { a: 2, b: 5 }, "conflict"],
  ["a lock that merges", { othersLock: "theirs" }, { a: 3 }, "updated"],
  [
    "never merging, with a newer edit",
    { policies: neverMerging, base: stale },
    { a: 1, b: 5 },
    "conflict",
  ],
  ["never merging, with none", { policies: neverMerging }, { a: 3 }, "updated"],
  [
    "never merging, resolved by a person",
    { policies: neverMerging, base: stale, choices: {} },
    { a: 1, b: 5 },
    "merged",
  ],
  [
    "a typed choice of the wrong type",
    { base: stale, choices: { "/a": { value: "x" } } },
    { a: 3 },
    "invalid",
  ],
  ["deleted, before all else", { ...everythingShut, deleted: true }, { a: "x" }, "deleted"],
  ["invalid, before the review", everythingShut, { a: "x" }, "invalid"],
  ["under review, before the lock", everythingShut, { a: 3 }, "under_review"],
  ["locked, before the merge", { ...everythingShut, status: "draft" }, { a: 3 }, "locked"],
])("an upload with %s", (_, facts, data, expected) => {
  const verdict = judgeUpload({
    editions: [edition],
    policies: defaultPolicies,
    status: "draft",
    deleted: false,
    othersLock: undefined,
    current,
    base: current,
    upload: { edition, data },
    ...facts,
  });
  expect(verdict.outcome ?? verdict.kind).toBe(expected);
});
