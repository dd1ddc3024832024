import { expect, test } from "vitest";
import { judgeRate } from "./rate-limit.ts";

test.each([
  [9, 10, "09:00:00", { kind: "serve" }],
  [10, 10, "09:00:00", { kind: "wait", seconds: 60 }],
  [10, 10, "09:00:44.5", { kind: "wait", seconds: 16 }],
  [11, 10, "09:00:59.999", { kind: "wait", seconds: 1 }],
  [1e9, null, "09:00:00", { kind: "serve" }],
])("%i served of %s at %s: %j", (served, limit, time, verdict) => {
  expect(judgeRate(served, limit, new Date(`2031-03-03T${time}Z`))).toEqual(verdict);
});
