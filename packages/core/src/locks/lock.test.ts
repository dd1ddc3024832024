import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lockEndsAt, lockExpiry, lockHolds } from "./lock.ts";

const at = (seconds: number) => new Date(Date.UTC(2030, 0, 1) + Math.round(seconds * 1_000));

test.each([
  ["after ten minutes, if its holder's token lasts longer", 600.001, 600],
  ["after ten minutes, if its holder's token ends then too", 600, 600],
  ["with its holder's token, if that ends just before", 599.999, 599.999],
  ["with its holder's token, if that ends long before", 5, 5],
])("a lock ends %s", (_, tokenExpiry, end) => {
  const lock = { expiresAt: lockExpiry(at(0)), editorExpiresAt: at(tokenExpiry) };
  expect(lockEndsAt(lock)).toEqual(at(end));
  expect(lockHolds(lock, at(0))).toBe(true);
  expect(lockHolds(lock, at(end - 0.001))).toBe(true);
  expect(lockHolds(lock, at(end))).toBe(false);
  expect(lockHolds(lock, at(end + 0.001))).toBe(false);
});

test("a lock holds exactly while both its ten minutes and its holder's token last", () => {
  // Whole minutes, so that times often coincide.
  const time = fc.nat(30).map((minutes) => minutes * 60);
  const property = fc.property(time, time, time, (taken, tokenExpiry, now) => {
    const lock = { expiresAt: lockExpiry(at(taken)), editorExpiresAt: at(tokenExpiry) };
    expect(lockHolds(lock, at(now))).toBe(now - taken < 600 && now < tokenExpiry);
  });
  return fc.assert(property, { seed: 1, numRuns: 1_000 });
});
