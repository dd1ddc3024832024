import * as fc from "fast-check";
import { expect, test } from "vitest";
import { defaultTokenPolicy, expiryAfterUse, renewalDeadline } from "./token-policy.ts";

const at = (seconds: number) => new Date(Date.UTC(2030, 0, 1) + Math.round(seconds * 1_000));
const signedInAt = at(0);
const policy = { idle: 100, renewWithin: 500, maxAge: 2_000 };

test("by default a token idles for a day, renews for 30 more and needs the password after 180", () => {
  const expiresAt = expiryAfterUse(signedInAt, defaultTokenPolicy, signedInAt);
  const deadline = (expiresAt: Date) =>
    renewalDeadline({ signedInAt, expiresAt }, defaultTokenPolicy);
  expect(expiresAt).toEqual(new Date("2030-01-02"));
  expect(deadline(expiresAt)).toEqual(new Date("2030-02-01"));
  expect(deadline(new Date("2030-06-15"))).toEqual(new Date("2030-06-30Z"));
});

test.each([
  [0, 100],
  [1_899.999, 1_999.999],
  [1_900, 2_000],
  [1_900.001, 2_000],
  [1_999.999, 2_000],
])("a token used at %d s expires at %d s", (now, expiry) => {
  expect(expiryAfterUse(signedInAt, policy, at(now))).toEqual(at(expiry));
});

test("a max-age shorter than the idle time cuts even the first token short", () => {
  expect(expiryAfterUse(signedInAt, { ...policy, maxAge: 40 }, signedInAt)).toEqual(at(40));
});

test.each([
  ["renew-within after expiry", 100, {}, 600],
  ["just short of max-age", 1_499.999, {}, 1_999.999],
  ["at max-age, where both limits meet", 1_500, {}, 2_000],
  ["at max-age, where that comes first", 1_500.001, {}, 2_000],
  ["at expiry, with renew-within 0", 100, { renewWithin: 0 }, 100],
  ["before expiry, once max-age is lowered", 100, { maxAge: 50 }, 50],
])("renewal ends %s", (_, expiry, change, deadline) => {
  const signIn = { signedInAt, expiresAt: at(expiry) };
  expect(renewalDeadline(signIn, { ...policy, ...change })).toEqual(at(deadline));
});

test("under any policy, expiry comes no later than the deadline, and that no later than max-age", () => {
  const span = fc.integer({ min: 1, max: 200 });
  const policies = fc.record({ idle: span, renewWithin: fc.nat(200), maxAge: span });
  const property = fc.property(policies, fc.nat(200), (policy, now) => {
    const expiresAt = expiryAfterUse(signedInAt, policy, at(now));
    const deadline = renewalDeadline({ signedInAt, expiresAt }, policy);
    expect(expiresAt > at(now)).toBe(now < policy.maxAge);
    expect(+expiresAt).toBeLessThanOrEqual(+deadline);
    expect(+deadline).toBeLessThanOrEqual(+at(policy.maxAge));
  });
  return fc.assert(property, { seed: 1, numRuns: 1_000 });
});
