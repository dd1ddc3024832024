import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { judgeUserToken } from "./judge-user-token.ts";

const at = (seconds: number) => new Date(Date.UTC(2030, 0, 1) + Math.round(seconds * 1_000));
const policy = { idle: 1_000, renewWithin: 5_000, maxAge: 20_000 };
const fresh = { signedInAt: at(0), expiresAt: at(1_000), hasSuccessor: false, supersededAt: null };

const accept = (expiry: number) => ({ kind: "accept", expiresAt: at(expiry) });
const renew = (expiry: number) => ({ kind: "renew", expiresAt: at(expiry) });
const expired = { kind: "expired" };
const copied = { kind: "copied" };

describe.each([
  {
    story: "a token is extended until it expires, then renewed until its window closes",
    verdicts: [
      [0, accept(1_000)],
      [999.999, accept(1_999.999)],
      [1_000, renew(2_000)],
      [5_999.999, renew(6_999.999)],
      [6_000, expired],
    ],
  },
  {
    story: "an extension of under a minute is skipped",
    verdicts: [
      [59.999, accept(1_000)],
      [60, accept(1_060)],
    ],
  },
  {
    story: "with a short idle time, only an extension of under a tenth of it is skipped",
    change: { idle: 10 },
    token: { expiresAt: at(10) },
    verdicts: [
      [0.999, accept(10)],
      [1, accept(11)],
    ],
  },
  {
    story: "with renew-within 0, expiry is the end",
    change: { renewWithin: 0 },
    verdicts: [
      [999.999, accept(1_999.999)],
      [1_000, expired],
    ],
  },
  {
    story: "use does not extend a token past max-age",
    token: { expiresAt: at(19_500) },
    verdicts: [
      [18_999.999, accept(19_999.999)],
      [19_000.001, accept(20_000)],
      [19_999.999, renew(20_000)],
      [20_000, expired],
    ],
  },
  {
    story: "a lowered max-age ends a token that has not expired",
    change: { maxAge: 500 },
    verdicts: [
      [499.999, accept(500)],
      [500, expired],
    ],
  },
  {
    story: "a lowered idle time shortens a token at its next use",
    change: { idle: 100 },
    verdicts: [[200, accept(300)]],
  },
  {
    story: "a token whose successor is unused is told it again, with a fresh idle time",
    token: { hasSuccessor: true, expiresAt: at(2_000) },
    verdicts: [
      [1_000, renew(2_000)],
      [1_000.001, renew(2_000.001)],
      [6_999.999, renew(7_999.999)],
      [7_000, expired],
    ],
  },
  {
    story: "once its successor is used, a token is served for 30 s and extends nothing",
    token: { hasSuccessor: true, supersededAt: at(1_500), expiresAt: at(2_000) },
    verdicts: [
      // Another server's clock may be a little behind.
      [1_499, accept(2_000)],
      [1_500, accept(2_000)],
      [1_529.999, accept(2_000)],
      [1_530, copied],
      [20_000, copied],
    ],
  },
  {
    story: "the 30 s do not outlast max-age",
    token: { hasSuccessor: true, supersededAt: at(19_990), expiresAt: at(20_000) },
    verdicts: [
      [19_999.999, accept(20_000)],
      [20_000, expired],
      [20_020, copied],
    ],
  },
])("$story", ({ token, change, verdicts }) => {
  test.each(verdicts)("at %d s", (now, verdict) => {
    const judged = judgeUserToken({ ...fresh, ...token }, { ...policy, ...change }, at(now));
    expect(judged).toEqual(verdict);
  });
});

test("with renew-within 0, a token in use is extended right up to max-age", () => {
  const token = { ...fresh, expiresAt: at(19_950) };
  expect(judgeUserToken(token, { ...policy, renewWithin: 0 }, at(19_949))).toEqual(accept(20_000));
});

describe("under any policy", () => {
  // Small whole numbers, so that times often fall exactly on a limit.
  const span = fc.integer({ min: 1, max: 60 });
  const policies = fc.record({
    idle: span,
    renewWithin: fc.nat(60),
    maxAge: span.map((n) => n * 3),
  });
  const tokens = fc
    .tuple(span, fc.boolean(), fc.option(span, { freq: 2 }))
    .map(([expiry, renewed, superseded]) => ({
      signedInAt: at(0),
      expiresAt: at(expiry),
      hasSuccessor: renewed || superseded !== null,
      supersededAt: superseded === null ? null : at(superseded),
    }));
  const runs = { seed: 1, numRuns: 2_000 };

  test("waiting never brings a refused token back", () => {
    const property = fc.property(
      tokens,
      policies,
      fc.nat(120),
      span,
      (token, policy, now, wait) => {
        fc.pre(!("expiresAt" in judgeUserToken(token, policy, at(now))));
        expect(judgeUserToken(token, policy, at(now + wait))).not.toHaveProperty("expiresAt");
      },
    );
    return fc.assert(property, runs);
  });

  test("a token is called copied from 30 s after its successor's first use, and never else", () => {
    const property = fc.property(tokens, policies, fc.nat(120), (token, policy, now) => {
      const late = token.supersededAt !== null && token.supersededAt <= at(now - 30);
      expect(judgeUserToken(token, policy, at(now)).kind === "copied").toBe(late);
    });
    return fc.assert(property, runs);
  });

  test("a device that keeps calling is served until max-age, though every renewal is lost", () => {
    const pauses = fc.array(span, { minLength: 1 });
    const property = fc.property(policies, pauses, (policy, pauses) => {
      // A skipped extension costs less than a tenth of the idle time.
      const longestPause = policy.idle * 0.9 + policy.renewWithin;
      let token = { ...fresh, expiresAt: at(Math.min(policy.idle, policy.maxAge)) };
      let now = 0;
      for (let call = 0; at(now) < at(policy.maxAge); call++) {
        const verdict = judgeUserToken(token, policy, at(now));
        expect(verdict.kind).toBeOneOf(token.hasSuccessor ? ["renew"] : ["accept", "renew"]);
        expect(+verdict.expiresAt).toBeGreaterThan(+at(now));
        expect(+verdict.expiresAt).toBeLessThanOrEqual(+at(policy.maxAge));
        token = { ...token, expiresAt: verdict.expiresAt, hasSuccessor: verdict.kind === "renew" };
        now += Math.min(pauses[call % pauses.length], longestPause);
      }
      expect(judgeUserToken(token, policy, at(now))).toEqual(expired);
    });
    return fc.assert(property, runs);
  });
});
