import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "./catalogue.ts";
import { Problem } from "./problem.ts";

const page = readFileSync(new URL("../../../../docs/errors.md", import.meta.url), "utf8");

/** Every row under the heading, however malformed, so that a bad one cannot hide. */
const rows = (page.split(/^## /m).find((section) => section.startsWith("Codes\n")) ?? "")
  .split("\n")
  .filter((line) => line.startsWith("|"))
  .slice(2)
  .map((line) => {
    const [, status, code, meaning, remedy] = line.split("|").map((cell) => cell.trim());
    return { status, code, meaning, remedy };
  });

test("docs/errors.md lists each code once, with its status, and no other", () => {
  const documented = rows.map(({ status, code }) => `${status} ${code}`);
  const real = Object.entries(catalogue).map(([code, { status }]) => `${status} \`${code}\``);
  expect(documented.toSorted()).toEqual(real.toSorted());
});

test("each row says what its code means and what to do", () => {
  expect(rows).not.toEqual([]);
  expect(rows.filter(({ meaning, remedy }) => !meaning || !remedy)).toEqual([]);
});

test("the page's example has the shape of a real problem", () => {
  const example = JSON.parse(/```json\n(.*?)```/s.exec(page)?.[1] ?? "");
  expect(example).toEqual(new Problem(example.code, example.detail).body);
});
