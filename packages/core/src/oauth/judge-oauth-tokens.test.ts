import { expect, test } from "vitest";
import { accessTokenExpiry, judgeAccessToken, judgeRefreshToken } from "./judge-oauth-tokens.ts";

const at = (seconds) => new Date(seconds * 1_000);
const policy = { idle: 10_000, renewWithin: 5_000, maxAge: 50_000 };
const signIn = { signedInAt: at(0), expiresAt: at(10_000) };

test.each([
  [0, null, { kind: "renew", expiresAt: at(10_000) }],
  [14_999, null, { kind: "renew", expiresAt: at(24_999) }],
  [15_000, null, { kind: "expired" }],
  [129, at(100), { kind: "renew", expiresAt: at(10_129) }],
  [130, at(100), { kind: "copied" }],
])("a refresh token at %d s, superseded at %j", (now, supersededAt, verdict) => {
  const token = { ...signIn, supersededAt, hasSuccessor: supersededAt !== null };
  expect(judgeRefreshToken(token, policy, at(now))).toEqual(verdict);
});

test.each([
  [59, {}, { kind: "accept", expiresAt: at(10_000) }],
  [3_599, {}, { kind: "accept", expiresAt: at(13_599) }],
  [3_600, {}, { kind: "expired" }],
  [500, { maxAge: 500 }, { kind: "expired" }],
])("an access token at %d s, under the change %j", (now, change, verdict) => {
  const token = { ...signIn, ownExpiresAt: at(3_600) };
  expect(judgeAccessToken(token, { ...policy, ...change }, at(now))).toEqual(verdict);
});

test("an access token lasts an hour, and no longer than its sign-in would unused", () => {
  expect(accessTokenExpiry(signIn, at(100))).toEqual(at(3_700));
  expect(accessTokenExpiry(signIn, at(9_000))).toEqual(at(10_000));
});
