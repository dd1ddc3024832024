import { expect, test } from "vitest";
import { concerns } from "./concerns.ts";

const queries = {
  list: [["cases", "list"], { input: {} }],
  byId: [["cases", "get"], { input: { id: "AB12" } }],
  byCode: [["revisions", "list"], { input: { id: "wells_1" } }],
  other: [["cases", "get"], { input: { id: "cd34" } }],
  inbox: [["heldEdits", "inbox"]],
  device: [["devices", "get"], { input: { id: "ef56" } }],
  users: [["users", "list"]],
  me: [["users", "me"]],
};
const all = Object.keys(queries);

test.each([
  [{ cases: [{ id: "ab12", code: "wells_1" }] }, ["list", "byId", "byCode", "inbox"]],
  [{ cases: "many" }, ["list", "byId", "byCode", "other", "inbox"]],
  [{ topics: ["heldEdits"] }, ["inbox"]],
  [{ topics: ["devices"] }, ["device"]],
  [{ topics: ["audit"] }, ["users"]],
  [{ topics: ["account"] }, all],
  [{ topics: ["configurations"] }, all],
  [{ everything: true }, all],
])("news of %j outdates %j", (news, outdated) => {
  const whole = { topics: [], cases: [], ...news };
  expect(all.filter((name) => concerns(whole, queries[name]))).toEqual(outdated);
});
