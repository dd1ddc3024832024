import { expect, test } from "vitest";
import { followRows } from "./follow-rows.ts";

const none = undefined;

test.each([
  [
    "with ids, whatever they hold",
    [{ _id: "a", n: 1 }],
    [
      { _id: "b", n: 1 },
      { _id: "a", n: 2 },
    ],
    [none, 0],
  ],
  ["but not into a row with another id", [{ _id: "a" }], [{ _id: "b" }], [none]],
  [
    "without ids, past a new row",
    [{ n: 1 }, { n: 2 }],
    [{ n: 0 }, { n: 1 }, { n: 2 }],
    [none, 0, 1],
  ],
  ["past a removed row", [{ n: 1 }, { n: 2 }], [{ n: 2 }], [1]],
  [
    "that were edited as well",
    [{ by: "Ana", ph: 7 }],
    [
      { by: "Bo", ph: 6 },
      { by: "Ana", ph: 8 },
    ],
    [none, 0],
  ],
  [
    "whose only text grew",
    [{ note: "Silted up" }],
    [{ note: "Dry" }, { note: "Silted up\nCleared" }],
    [none, 0],
  ],
  ["that are twins, in order", [{}, {}], [{ n: 1 }, {}, {}], [none, 0, 1]],
])("a merge's rows are followed %s", (_, before, after, origins) => {
  expect(followRows(before, after)).toEqual(origins);
});

test("twins that swap places are told apart", () => {
  const [a, b] = [{ n: 1 }, { n: 1 }];
  expect(followRows([a, b], [b, a])).toEqual([1, 0]);
});

test("a row that is typed into the twin of another stays itself", () => {
  expect(followRows(["a", "ab"], ["ab", "ab"])).toEqual([0, 1]);
});
