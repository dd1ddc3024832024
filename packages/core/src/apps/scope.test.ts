import { expect, test } from "vitest";
import { hasScope, lesserScope, roleWithinScope, scopeForRole, scopes } from "./scope.ts";

test.each([
  ["read", ["read"]],
  ["write", ["read", "write"]],
  ["review", ["read", "write", "review"]],
  [undefined, ["read", "write", "review", "dashboard"]],
] as const)("the scope %s covers %j", (held, covered) => {
  const needs = [...scopes, "dashboard"] as const;
  expect(needs.filter((needed) => hasScope(held, needed))).toEqual(covered);
});

test.each([
  ["review", "read", "read"],
  ["read", "review", "read"],
  ["write", null, "write"],
] as const)("an app with %s and a grant of %s leave %s", (app, grant, left) => {
  expect(lesserScope(app, grant)).toBe(left);
});

test.each([
  ["member", "reads", "read"],
  ["member", "writes", "write"],
  ["reviewer", "reads", "read"],
  ["reviewer", "writes", "review"],
  ["admin", "reads", "dashboard"],
  ["admin", "writes", "dashboard"],
] as const)("a call for a %s that %s takes %s", (role, effect, needed) => {
  expect(scopeForRole(role, effect)).toBe(needed);
});

test.each([
  ["admin", undefined, "admin"],
  ["admin", "review", "reviewer"],
  ["reviewer", "read", "reviewer"],
  ["member", "review", "member"],
] as const)("a %s with the scope %s acts as a %s", (role, scope, acting) => {
  expect(roleWithinScope(role, scope)).toBe(acting);
});
