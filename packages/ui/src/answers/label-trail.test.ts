import type { Field } from "@fieldcase/core";
import { expect, test } from "vitest";
import { labelTrail } from "./label-trail.ts";

const fields: Field[] = [
  { key: "name", type: "text", translated: true, label: { en: "Name", fr: "Nom" } },
  { key: "a/b", type: "boolean" },
  {
    key: "tests",
    type: "repeat",
    label: "Water tests",
    section: ["Quality", "Water tests"],
    fields: [{ key: "ph", type: "decimal", label: "pH" }],
  },
];

test.each([
  ["/name/en", ["Nom", "English"], "text"],
  ["/a~1b", ["a/b"], "boolean"],
  ["/tests", ["Quality", "Water tests"], "repeat"],
  ["/tests/1", ["Quality", "Water tests", "Row 2"], "group"],
  ["/tests/1/ph", ["Quality", "Water tests", "Row 2", "pH"], "decimal"],
  ["/removed/0/constructor", ["removed", "Row 1", "constructor"], undefined],
  ["", ["All answers"], "group"],
])("%j reads as labels", (pointer, labels, type) => {
  const trail = labelTrail(fields, pointer, "fr");
  expect({ labels: trail.labels, type: trail.field?.type }).toEqual({ labels, type });
});
