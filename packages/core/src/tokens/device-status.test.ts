import * as fc from "fast-check";
import { expect, test } from "vitest";
import { deviceStatus, signOutReasons } from "./device-status.ts";
import { judgeUserToken } from "./judge-user-token.ts";

const at = (seconds: number) => new Date(Date.UTC(2030, 0, 1) + Math.round(seconds * 1_000));
const policy = { idle: 100, renewWithin: 500, maxAge: 2_000 };
const device = { signedInAt: at(0), expiresAt: at(100), signOutReason: null };

test.each([
  [0, {}, "active"],
  [99.999, {}, "active"],
  [100, {}, "idle"],
  [599.999, {}, "idle"],
  [600, {}, "expired"],
  [99.999, { renewWithin: 0 }, "active"],
  [100, { renewWithin: 0 }, "expired"],
  [299.999, { maxAge: 300 }, "idle"],
  [300, { maxAge: 300 }, "expired"],
  [49.999, { maxAge: 50 }, "active"],
  [50, { maxAge: 50 }, "expired"],
])("at %d s, with the policy changed by %j, a device is %s", (now, change, status) => {
  expect(deviceStatus(device, { ...policy, ...change }, at(now))).toBe(status);
});

test.each(signOutReasons)("a device that ended as %s stays so at any time", (signOutReason) => {
  for (const now of [0, 100, 600, 2_000]) {
    expect(deviceStatus({ ...device, signOutReason }, policy, at(now))).toBe(signOutReason);
  }
});

test("the status that staff see foretells what the device's next request gets", () => {
  const verdicts = { active: "accept", idle: "renew", expired: "expired" };
  const span = fc.integer({ min: 1, max: 20 });
  const policies = fc.record({ idle: span, renewWithin: fc.nat(20), maxAge: span });
  const property = fc.property(policies, span, fc.nat(20), (policy, expiry, now) => {
    const signIn = { ...device, expiresAt: at(expiry) };
    const token = { ...signIn, hasSuccessor: false, supersededAt: null };
    const status = deviceStatus(signIn, policy, at(now));
    expect(judgeUserToken(token, policy, at(now)).kind).toBe(verdicts[status]);
  });
  return fc.assert(property, { seed: 1, numRuns: 1_000 });
});
