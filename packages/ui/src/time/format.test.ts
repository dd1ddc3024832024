import { expect, test } from "vitest";
import { calendarDate, localDateTime, relativeTime } from "./format.ts";

const now = Date.parse("2026-03-10T12:00:00Z");

test.each([
  ["2026-03-10T11:59:30Z", "just now"],
  ["2026-03-10T12:10:00Z", "in 10 minutes"],
  ["2026-03-10T11:00:10Z", "1 hour ago"],
  ["2026-03-11T11:59:00Z", "in 1 day"],
  ["2026-04-09T12:00:00Z", "in 30 days"],
  ["2025-09-10T12:00:00Z", "6 months ago"],
  ["2025-03-12T12:00:00Z", "1 year ago"],
])("%s reads as %s", (time, words) => {
  expect(relativeTime(Date.parse(time), now)).toBe(words);
});

test.each([
  ["2026-03-10T23:30:00+05:30", "23:30:00 UTC+05:30"],
  ["2026-03-10T23:30:00.250Z", "23:30:00 UTC"],
  ["2026-03-10T23:30", "23:30"],
])("the answer %s keeps its own day and clock", (answer, clock) => {
  expect(localDateTime(answer)).toBe(`${calendarDate("2026-03-10")}, ${clock}`);
});
