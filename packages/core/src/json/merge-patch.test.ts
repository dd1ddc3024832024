import { expect, test } from "vitest";
import { exceedsDepth } from "./depth.ts";
import { applyMergePatch } from "./merge-patch.ts";

test.each([
  ['{"a":1,"b":2}', '{"a":null,"c":3}', '{"b":2,"c":3}'],
  ['{"a":{"b":1,"c":2}}', '{"a":{"b":null,"d":4}}', '{"a":{"c":2,"d":4}}'],
  ['{"a":[{"b":1}]}', '{"a":[null]}', '{"a":[null]}'],
  ['{"a":[1],"e":null}', '{"a":{"b":{"c":null}}}', '{"a":{"b":{}},"e":null}'],
  ["{}", '{"__proto__":{"a":1},"constructor":{}}', '{"__proto__":{"a":1},"constructor":{}}'],
  ['{"__proto__":{"a":1}}', '{"__proto__":{"b":2}}', '{"__proto__":{"a":1,"b":2}}'],
  ['{"__proto__":1}', '{"__proto__":null}', "{}"],
])("%s patched with %s is %s, and the original is untouched", (before, patch, after) => {
  const target = JSON.parse(before);
  expect(JSON.stringify(applyMergePatch(target, JSON.parse(patch)))).toBe(after);
  expect(JSON.stringify(target)).toBe(before);
});

test("a patch of any depth is applied, so that validation can refuse the result", () => {
  const patch = JSON.parse(`${'{"a":'.repeat(100_000)}1${"}".repeat(100_000)}`);
  expect(exceedsDepth(applyMergePatch({}, patch), 32)).toBe(true);
});
