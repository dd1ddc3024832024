import * as fc from "fast-check";
import { expect, test } from "vitest";
import { indexRows } from "./closest-row.ts";
import type { Row } from "./row.ts";

test("the index finds what comparing every pair of rows would", () => {
  const cells = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 5, maxLength: 7 });
  const table = fc.array(cells, { minLength: 1, maxLength: 60, size: "max" });
  return fc.assert(
    fc.property(table, table, (baseCells, sideCells) => {
      const answers = new Map<Row, number[]>();
      const read = (values: number[], at: number): Row => {
        const row = { at, value: {}, answers: {}, id: undefined, print: values.join() };
        answers.set(
          row,
          values.map((value, question) => question * 3 + value),
        );
        return row;
      };
      const [base, side] = [baseCells.map(read), sideCells.map(read)];
      const closestTo = indexRows(base, answers, { steps: Infinity });
      const of = (row: Row) => answers.get(row) ?? [];
      for (const row of side) {
        const [best, next] = base
          .map((origin) => ({
            origin,
            shared: of(origin).filter((a) => of(row).includes(a)).length,
          }))
          .sort((a, b) => b.shared - a.shared);
        const enough = best && best.shared * 2 >= Math.max(of(row).length, of(best.origin).length);
        expect(closestTo(row)).toEqual(enough && best.shared !== next?.shared ? best : undefined);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
