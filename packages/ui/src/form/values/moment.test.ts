import { afterEach, expect, test, vi } from "vitest";
import { localOffset, readMoment, withClock, writeMoment } from "./moment.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["date", "2026-03-04"],
  ["time", "06:30"],
  ["time", "06:30:15.123456789-0330"],
  ["datetime", "2026-03-04T09:30"],
  ["datetime", "2026-03-04T09:30:00.5Z"],
  ["datetime", "2026-03-04T+03"],
  ["datetime", "T09:30+03:00"],
])("the %s %s is written as it was read", (type, text) => {
  expect(writeMoment(type, readMoment(type, text))).toBe(text);
});

test("another time keeps the offset, and the fraction for as long as the second stays", () => {
  const moment = readMoment("time", "09:30:15.250+05:45");
  expect(writeMoment("time", withClock(moment, "10:30:15"))).toBe("10:30:15.250+05:45");
  expect(writeMoment("time", withClock(moment, "09:30:16"))).toBe("09:30:16+05:45");
});

test.each([
  ["Europe/Zurich", "2026-01-15T12:00", "+01:00"],
  ["Europe/Zurich", "2026-07-15T12:00", "+02:00"],
  ["America/St_Johns", "2026-01-15T12:00", "-03:30"],
  ["Asia/Kathmandu", "T12:00", "+05:45"],
])("in %s a new answer of %s gets the offset %s", (zone, text, offset) => {
  vi.stubEnv("TZ", zone);
  expect(localOffset(readMoment("datetime", text))).toBe(offset);
});
