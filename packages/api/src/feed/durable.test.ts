import { expect, test } from "vitest";
import { durable } from "./durable.ts";

test.each([
  ["a snapshot that ends with a change stays", "90:101:90,95", undefined, ["100"], "90:101:90,95"],
  ["ids past the newest change go", "120:120:", undefined, ["100", "80"], "101:101:"],
  ["running ones before it stay", "90:120:90,95,110", undefined, ["100"], "90:101:90,95"],
  ["a cursor never moves back", "120:120:", "105:105:", ["100"], "105:105:"],
  ["without any change nothing has passed", "120:120:", undefined, [], "3:3:"],
  [
    "reserved ids are stepped over",
    "4294967400:4294967400:",
    undefined,
    ["4294967295"],
    "4294967299:4294967299:",
  ],
])("%s", (_name, now, earlier, committed, expected) => {
  expect(durable({ since: now }, { since: earlier }, committed)).toEqual({ since: expected });
});

test("an open window ends with the newest change too", () => {
  const after = ["95", crypto.randomUUID()];
  const position = { since: "80:80:", within: { until: "120:120:", after } };
  expect(durable(position, { since: "80:80:" }, ["100"])).toEqual({
    since: "80:80:",
    within: { until: "101:101:", after },
  });
});
