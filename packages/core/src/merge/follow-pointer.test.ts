import { expect, test } from "vitest";
import type { Field } from "../configurations/configuration.ts";
import { followPointer } from "./follow-pointer.ts";

const cells: Field[] = ["k", "x"].map((key) => ({ key, type: "text" }));
const fields: Field[] = [
  { key: "a/b", type: "text", translated: true },
  { key: "rows", type: "repeat", fields: [...cells, { key: "in", type: "repeat", fields: cells }] },
];
const A = { k: "A", x: "1" };
const B = { k: "B", x: "2" };

// biome-ignore format: a table
const stories = [
  ["an answer outside rows stays, answered or not", {}, {}, "/a~1b/fr", "/a~1b/fr"],
  ["an answer moves with its row", { rows: [A, B] }, { rows: [B, A] }, "/rows/0/x", "/rows/1/x"],
  ["a corrected row is found behind a removed one", { rows: [A, B] }, { rows: [{ ...B, x: "3" }] }, "/rows/1/x", "/rows/0/x"],
  ["a removed row is not mistaken for the one in its place", { rows: [A, B] }, { rows: [B] }, "/rows/0/x", undefined],
  ["a row that never was leads nowhere", { rows: [A] }, { rows: [A, B] }, "/rows/1", undefined],
  ["rows move inside rows", { rows: [{ _id: "r", in: [A, B] }] }, { rows: [B, { _id: "r", in: [B] }] }, "/rows/0/in/1/k", "/rows/1/in/0/k"],
];

test.each(stories)("%s", (_, before, after, pointer, followed) => {
  expect(followPointer(fields, before, after, pointer)).toBe(followed);
  expect(followPointer(undefined, before, after, pointer)).toBe(followed);
});
