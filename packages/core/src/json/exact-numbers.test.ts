import * as fc from "fast-check";
import { expect, test } from "vitest";
import { markInexactNumbers, parseExactJson } from "./exact-numbers.ts";

test.each([
  "9007199254740993",
  "-9007199254740993",
  "1e400",
  "1E-400",
  "0.1234567890123456789012",
  "1.0000000000000001",
  "4e-324",
  "1e99999999999999999999",
])("%s would be rounded, so it is marked wherever it stands", (number) => {
  expect(parseExactJson(number)).toBe(Infinity);
  expect(parseExactJson(`{"a":\n ${number}}`)).toEqual({ a: Infinity });
  expect(parseExactJson(`["\\\\",${number},2]`)).toEqual(["\\", Infinity, 2]);
});

test.each([
  ...["1.0", "1E2", "0.1", "-0", "1e22", "1e23", "5e-324", "0e999", "9007199254740992"],
  ...["1.50000000000000000000", "100000000000000000000000", "0.30000000000000004"],
  ...['"a:1e400"', '{"\\":1e400":1}'],
])("%s is left alone", (text) => {
  expect(markInexactNumbers(text)).toBe(text);
});

test.each(["[01e400]", "[1.e400]", "[--1e400]", "[1e400e1]", "[1e400,+1e400]", '[1e400,"'])(
  "%s stays malformed",
  (text) => {
    expect(() => parseExactJson(text)).toThrow(SyntaxError);
  },
);

test("whatever JSON.stringify writes is exact", () => {
  const values = fc.array(fc.oneof(fc.double(), fc.jsonValue()));
  const property = fc.property(values, (value) => {
    expect(markInexactNumbers(JSON.stringify(value))).toBe(JSON.stringify(value));
  });
  return fc.assert(property, { seed: 7, numRuns: 1000 });
});

test("a whole number is marked exactly when it would come back as another", () => {
  const property = fc.property(fc.bigInt(2n ** 52n, 2n ** 56n), (whole) => {
    const survives = String(Number(whole)) === String(whole);
    expect(parseExactJson(`${whole}.0`)).toBe(survives ? Number(whole) : Infinity);
  });
  return fc.assert(property, { seed: 7, numRuns: 1000 });
});

test("megabytes of escapes, zeros or spaces are read through", () => {
  const many = 1_000_000;
  expect(parseExactJson(`["${'\\"'.repeat(many)}",1e400]`)).toEqual(['"'.repeat(many), Infinity]);
  expect(parseExactJson(`[1.${"0".repeat(2 * many)}1]`)).toEqual([Infinity]);
  expect(parseExactJson(`[${" ".repeat(2 * many)}1]`)).toEqual([1]);
});
