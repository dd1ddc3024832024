import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { fingerprintOf } from "./fingerprint.ts";

test("a stored fingerprint keeps its spelling, whatever the order of the keys", () => {
  const spelling = '{"1:a[1.5,true,null,]"1:b"2:é\ud800}';
  const stored = createHash("sha256").update(spelling, "utf16le").digest("base64url");
  expect(fingerprintOf({ a: [1.5, true, null], b: "é\ud800" })).toBe(stored);
  expect(fingerprintOf({ b: "é\ud800", c: undefined, a: [1.5, true, null] })).toBe(stored);
});

test("values that only look alike have different fingerprints", () => {
  const alike = [
    ...[1, "1", "1,", [1], [[1]], [1, 2], [12], [[1], 2], [[1, 2]], null, "null", [], {}, ""],
    ...[["a", "b"], ["ab"], ['a"1:b'], { a: "b" }, { ab: "" }, { a: null }, "\ud800", "\ud801"],
    JSON.parse('{"__proto__": 1}'),
  ];
  expect(new Set(alike.map(fingerprintOf)).size).toBe(alike.length);
});
