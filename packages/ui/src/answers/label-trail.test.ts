import type { Field } from "@fieldcase/core";
import { expect, test } from "vitest";
import { labelTrail, questionPointer } from "./label-trail.ts";

const fields: Field[] = [
  { key: "name", type: "text", translated: true, label: { en: "Name", fr: "Nom" } },
  { key: "a/b", type: "boolean" },
  {
    key: "tests",
    type: "repeat",
    label: "Water tests",
    section: ["Quality", "Water tests"],
    fields: [
      { key: "ph", type: "decimal", label: "pH" },
      { key: "spot", type: "text" },
    ],
  },
];

test.each([
  ["/name/en", ["Nom", "English"], "text"],
  ["/a~1b", ["a/b"], "boolean"],
  ["/tests", ["Quality", "Water tests"], "repeat"],
  ["/tests/1", ["Quality", "Water tests", "Row 2"], "group"],
  ["/tests/1/ph", ["Quality", "Water tests", "Row 2", "pH"], "decimal"],
  ["/removed/0/constructor", ["Removed", "Row 1", "Constructor"], undefined],
  ["", ["All answers"], "group"],
])("%j reads as labels", (pointer, labels, type) => {
  const trail = labelTrail(fields, pointer, "fr");
  expect({ labels: trail.labels, type: trail.field?.type }).toEqual({ labels, type });
});

test("a row goes by its name where it has one", () => {
  const data = { tests: [{ ph: 7 }, { ph: 6, spot: "Inlet" }] };
  expect(labelTrail(fields, "/tests/0", "en", data).labels.at(-1)).toBe("Row 1");
  expect(labelTrail(fields, "/tests/1", "en", data).labels.at(-1)).toBe("Row 2 (Inlet)");
});

test("without fields keys read as words, and a year is no row", () => {
  const data = { crop_yields: { 2026: [{ plotCode: "x", name: "Maize", pH: 6 }] } };
  const labels = (key) => labelTrail(undefined, `/crop_yields/2026/0/${key}`, "en", data).labels;
  expect(labels("plotCode")).toEqual(["Crop yields", "2026", "Row 1 (Maize)", "Plot code"]);
  expect(labels("pH").at(-1)).toBe("pH");
});

test.each([
  [fields, "/name/en", "/name"],
  [fields, "/a~1b", "/a~1b"],
  [fields, "/tests/0", "/tests"],
  [fields, "/tests/0/ph", "/tests/0/ph"],
  [fields, "/tests/0/removed", undefined],
  [fields, "/removed", undefined],
  [undefined, "/site/lat", "/site"],
  [undefined, "/tests/0", "/tests"],
  [undefined, "/tests/0/ph", "/tests/0/ph"],
  [undefined, "/removed", undefined],
])("a pointer finds the question that it is part of (%#)", (form, pointer, question) => {
  const data = { site: { lat: 1, lon: 2 }, tests: [{ ph: 7 }] };
  expect(questionPointer(form, pointer, data)).toBe(question);
});
