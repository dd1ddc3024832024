import * as fc from "fast-check";
import { expect, test } from "vitest";
import { addSeconds, earliest, formatDuration, parseDuration } from "./duration.ts";

const tenYears = 315_360_000;

test.each([
  ["0", 0],
  [" 0 ", 0],
  ["0d", 0],
  ["90s", 90],
  ["15m", 900],
  ["24h", 86_400],
  [" 30d\n", 2_592_000],
  ["3650d", tenYears],
  ["315360000s", tenYears],
])("%j is read as %i seconds", (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

test.each(["", " ", "30", "d", "-1s", "+1s", "1.5h", "1e3s", "1 h", "1M", "1w", "1h30m", "٣s"])(
  "%j is no duration",
  (text) => expect(parseDuration(text)).toBeUndefined(),
);

test("a duration over ten years is refused, however long", () => {
  for (const text of ["315360001s", "3651d", `${"9".repeat(400)}d`]) {
    expect(parseDuration(text)).toBeUndefined();
  }
});

test.each([
  [0, "0"],
  [59, "59s"],
  [60, "1m"],
  [61, "61s"],
  [3_600, "1h"],
  [5_400, "90m"],
  [86_400, "1d"],
  [90_000, "25h"],
])("%i seconds are written as %s", (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

test("a written duration reads back as the same length", () => {
  const durations = fc
    .constantFrom(1, 60, 3_600, 86_400)
    .chain((unit) => fc.nat(tenYears / unit).map((count) => count * unit));
  const property = fc.property(durations, (seconds) => {
    expect(parseDuration(formatDuration(seconds))).toBe(seconds);
  });
  return fc.assert(property, { seed: 1, numRuns: 1_000 });
});

test("adding seconds keeps the milliseconds and leaves the given time alone", () => {
  const time = new Date("2028-02-28T23:59:59.250Z");
  expect(addSeconds(time, 1).toISOString()).toBe("2028-02-29T00:00:00.250Z");
  expect(addSeconds(time, -59).toISOString()).toBe("2028-02-28T23:59:00.250Z");
  expect(time.toISOString()).toBe("2028-02-28T23:59:59.250Z");
});

test("the earliest of two times is found in either order", () => {
  const [early, late] = [new Date(1), new Date(2)];
  expect([earliest(early, late), earliest(late, early)]).toEqual([early, early]);
});
