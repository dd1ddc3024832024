import { expect, test } from "vitest";
import { sharingWith } from "./value.ts";

test("sharingWith changes no value, and takes over exactly the members that are equal", () => {
  const known = JSON.parse('{"same": {"a": [1]}, "other": {"a": 1}, "gone": [], "__proto__": [2]}');
  const sent = JSON.parse('{"other": {"a": 2}, "same": {"a": [1]}, "new": [], "__proto__": [2]}');
  const shared = sharingWith(known, sent);
  expect(JSON.stringify(shared)).toBe(JSON.stringify(sent));
  const taken = Object.keys(shared).filter((key) => shared[key] === known[key]);
  expect(taken).toEqual(["same", "__proto__"]);
});
