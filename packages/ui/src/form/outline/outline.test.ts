import { expect, test } from "vitest";
import { outlineOf } from "./outline.ts";

const text = (key, section) => ({ key, type: "text", section });
const tests = { key: "tests", type: "repeat", label: "Tests", fields: [text("by"), text("ph")] };

test("each heading counts its answers row by row, and each faulty question once", () => {
  const fields = [
    text("name", ["Site"]),
    text("owner", ["Site", "People"]),
    { ...tests, section: ["Water"] },
  ];
  const data = { name: "Well", owner: null, tests: [{ _id: "a", by: "Ana" }, { _id: "b" }] };
  expect(outlineOf(fields, data, ["/tests/1/ph", "/tests/1/ph/en"])).toMatchObject([
    {
      heading: "Site",
      answered: 1,
      questions: 2,
      faulty: [],
      entries: [{ heading: "People", answered: 0, questions: 1 }],
    },
    { heading: "Water", answered: 1, questions: 4, faulty: ["/tests/1/ph"] },
  ]);
});

test("a form without sections is outlined by its groups and repeats", () => {
  const outline = outlineOf([text("name"), tests, text("notes")], {}, []);
  expect(outline.map(({ heading }) => heading)).toEqual(["General", "Tests", "Further questions"]);
});
