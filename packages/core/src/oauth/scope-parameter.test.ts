import { expect, test } from "vitest";
import { requestedScope } from "./scope-parameter.ts";

test.each([
  [undefined, "write", "write"],
  [" ", "read", "read"],
  ["read", "review", "read"],
  ["write read", "review", "write"],
  ["read review", "write", undefined],
  ["read openid", "review", undefined],
  ["READ", "review", undefined],
  ["dashboard", "review", undefined],
])("asking for %j where %s is allowed gives %s", (asked, allowed, granted) => {
  expect(requestedScope(asked, allowed)).toBe(granted);
});
