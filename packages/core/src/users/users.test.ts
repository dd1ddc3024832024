import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addSeconds } from "../tokens/duration.ts";
import { isLastAdmin } from "./account.ts";
import { browserSessionExpiry } from "./browser-session.ts";
import { isEmail, normalizeEmail } from "./email.ts";
import { passwordFault } from "./password.ts";
import { readSecondFactor } from "./second-factor.ts";

test("an address that is stored can be found again by its stored spelling", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aÅİΣJj@ \u00a0\u200b\u200e\u0301\u030c") });
  fc.assert(
    fc.property(text, (typed) => {
      expect(normalizeEmail(normalizeEmail(typed))).toBe(normalizeEmail(typed));
    }),
    { seed: 1, numRuns: 1_000 },
  );
});

test.each([
  ["o'neill+field@example.org", true],
  ["zoë@bücher.example", true],
  ["ana", false],
  ["ana@", false],
  ["a@b@example.org", false],
  ["ana silva@example.org", false],
  ["bo,ana@example.org", false],
  ["<ana@example.org>", false],
])("%s is an address: %s", (email, expected) => {
  expect(isEmail(email)).toBe(expected);
});

test.each([
  ["otter window saffron", undefined],
  ["ana silva likes otters", undefined],
  ["83920174650", undefined],
  ["🦦🪟🌼🌊", "at least 8"],
  ["LetMeIn123", "most common"],
  ["ｌｅｔｍｅｉｎ１２３", "most common"],
  ["abcabcabc", "most common"],
  ["        ", "most common"],
  ["AnaSilva2031!", "too close"],
  ["a.silva@example.org", "too close"],
  ["Fieldcase1", "too close"],
])("the password %j has the fault %j", (password, fault) => {
  const owner = { name: "Ana Silva", email: "a.silva@example.org" };
  const found = passwordFault(password, owner, ["letmein123"]);
  expect(found).toEqual(fault && expect.stringContaining(fault));
});

test.each([
  ["012 345", { kind: "totp", code: "012345" }],
  ["０１２３４５", { kind: "totp", code: "012345" }],
  ["AbOI–l234", { kind: "recovery", code: "ab011234" }],
])("%j is read as %j", (typed, factor) => {
  expect(readSecondFactor(typed)).toEqual(factor);
});

const start = new Date("2031-03-03T09:00:00Z");

test.each([
  ["active", {}, false],
  ["suspended", { suspendedAt: start }, true],
  ["invited", { invitedAt: start, passwordHash: null }, true],
  ["without a password", { passwordHash: null }, true],
])("beside another admin who is %s, one is the last: %j %s", (_, standing, expected) => {
  const active = { suspendedAt: null, invitedAt: null, passwordHash: "hash" };
  const admins = [
    { ...active, id: "a" },
    { ...active, id: "b", ...standing },
  ];
  expect([isLastAdmin("a", admins), isLastAdmin("b", admins)]).toEqual([expected, false]);
});

const day = 86_400;

test.each([
  ["is not extended by under a minute", 7 * day, 59, 7 * day],
  ["is extended by a minute", 7 * day, 60, 7 * day + 60],
  ["is extended to 30 days at most", 28 * day, 27 * day, 30 * day],
  ["stays ended", 7 * day, 7 * day, 7 * day],
])("a browser session %s", (_, expires, used, expected) => {
  const session = { createdAt: start, expiresAt: addSeconds(start, expires) };
  expect(browserSessionExpiry(session, addSeconds(start, used))).toEqual(
    addSeconds(start, expected),
  );
});
