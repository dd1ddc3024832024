import * as fc from "fast-check";
import { expect, test } from "vitest";
import { allowances, chooseLane, lanesFor } from "./lanes.ts";

const now = new Date("2031-03-03T09:00:00Z");
const inSeconds = (seconds) => new Date(now.getTime() + seconds * 1_000);
const at = (name, isFamiliar = false) => ({ name, isFamiliar });

/** Makes wrong guesses at one instant, and says of each whether it was let through. */
function guesser() {
  const counts = new Map();
  return (account, address, others = []) => {
    const verdict = chooseLane(lanesFor(account, address, others), (key) => counts.get(key), now);
    if (verdict.kind === "wait") return false;
    for (const { key, seconds } of verdict.lane) {
      counts.set(key, { guesses: (counts.get(key)?.guesses ?? 0) + 1, endsAt: inSeconds(seconds) });
    }
    return true;
  };
}

test.each([
  [9, 60, "open"],
  [10, 60, 60],
  [10, 0.2, 1],
  [10, 0, "open"],
])("after %i guesses with %d s left: %s", (guesses, left, expected) => {
  const lanes = lanesFor("ana", at("office", true), []);
  const verdict = chooseLane(lanes, () => ({ guesses, endsAt: inSeconds(left) }), now);
  expect(verdict.kind === "wait" ? verdict.seconds : verdict.kind).toBe(expected);
});

test("whatever strangers try, their guesses are bounded and familiar places stay open", () => {
  const tries = fc.array(fc.tuple(fc.nat(14), fc.nat(14), fc.nat(40)), { size: "large" });
  const property = fc.property(tries, (bursts) => {
    const guess = guesser();
    const passed = bursts.flatMap(([account, address, times]) =>
      Array.from({ length: times }, (_, n) => [account, address, n]).filter(() =>
        guess(`user ${account}`, at(`address ${address}`), [at("made-up device")]),
      ),
    );
    const onFirst = (side) => passed.filter((one) => one[side] === 0).length;
    expect(onFirst(0)).toBeLessThanOrEqual(allowances.account.guesses);
    expect(onFirst(1)).toBeLessThanOrEqual(allowances.address.guesses);
    expect(guess("user 0", at("address 0"), [at("phone", true)])).toBe(true);
    expect(guess("user 0", at("home", true))).toBe(true);
    expect(guess("colleague", at("address 0", true))).toBe(true);
  });
  return fc.assert(property, { seed: 4, numRuns: 60 });
});

test("whoever once knew the password cannot stock up on familiar devices", () => {
  const guess = guesser();
  const passed = Array.from({ length: 1_000 }, (_, n) => at(`device ${n}`, true)).filter((device) =>
    guess("ana", at("hideout", true), [device]),
  );
  expect(passed).toHaveLength(allowances.account.guesses + allowances.place.guesses);
  expect(guess("ana", at("home", true))).toBe(true);
});
