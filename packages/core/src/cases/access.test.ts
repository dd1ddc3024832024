import { expect, test } from "vitest";
import { mayOnCase } from "./access.ts";

const others = { ownerId: "other", isOnCase: false, everSubmitted: false, visibility: "own" };
const own = { ...others, ownerId: "me", isOnCase: true };

test.each([
  ["member", "somebody else's case", others, []],
  ["member", "a public case", { ...others, visibility: "public" }, []],
  ["member", "a team case", { ...others, visibility: "team" }, ["edit"]],
  ["member", "a case that they were added to", { ...others, isOnCase: true }, ["edit"]],
  ["member", "their own draft", own, ["edit", "manage", "delete"]],
  ["member", "their own once submitted", { ...own, everSubmitted: true }, ["edit", "manage"]],
  ["reviewer", "any case", others, ["edit", "manage", "delete", "review"]],
  ["admin", "any case", others, ["edit", "manage", "delete", "review"]],
])("what a %s may do with %s", (role, _, standing, allowed) => {
  const actions = ["edit", "manage", "delete", "review"];
  expect(actions.filter((action) => mayOnCase({ id: "me", role }, action, standing))).toEqual(
    allowed,
  );
});
