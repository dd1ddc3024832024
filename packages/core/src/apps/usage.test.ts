import { expect, test } from "vitest";
import { lastDays } from "./usage.ts";

test("the last days are UTC days, oldest first, across a leap day", () => {
  const now = new Date("2032-03-02T01:00:00+05:30");
  expect(lastDays(3, now)).toEqual(["2032-02-28", "2032-02-29", "2032-03-01"]);
});
