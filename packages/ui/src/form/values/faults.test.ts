import { expect, test } from "vitest";
import { answerCheck, faultWording, questionPath } from "./faults.ts";

const fields = [{ key: "a/b", type: "repeat", fields: [{ key: "place", type: "geopoint" }] }];

test.each([
  ["/a~1b/2/place/lat", "/a~1b/2/place"],
  ["/a~1b/2/_id", "/a~1b"],
  ["/unknown", ""],
])("a fault at %s stands beside %j", (path, question) => {
  expect(questionPath(fields, path)).toBe(question);
});

test.each([
  ["date", "", "Give a day, a month and a year."],
  ["time", "+03:00", "Give the whole time."],
  ["datetime", "2026-03-04T+03:00", "Give both a date and a time."],
  ["choice", "gone", "Choose among the options that are offered."],
  ["decimal", "-", "Must be a number."],
  ["integer", "9007199254740993", "Has more digits than can be kept exactly."],
  ["geopoint", "here", "The stored answer does not fit this question."],
  [
    "geometry",
    {
      type: "Polygon",
      coordinates: [
        [
          [1, 1],
          [1, 1],
        ],
      ],
    },
    "Needs at least 3 points.",
  ],
  ["geometry", { type: "Point", coordinates: [null, 1] }, "Each point needs a latitude"],
  ["geometry", { type: "Point", coordinates: [1, 91] }, "Each point needs a latitude"],
])("the fault of the %s %j is put in plain words", (type, value, wording) => {
  const field = { key: "q", type, options: [{ value: "x_1", label: "X" }] };
  const [fault] = answerCheck(field, undefined)(value);
  expect(faultWording(field, value, fault.message)).toContain(wording);
});
