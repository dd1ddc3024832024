import {
  asObject,
  asRows,
  commonShape,
  fingerprint,
  memberShape,
  type ObjectShape,
  type Shape,
  type Side,
} from "../shape.ts";
import { type Budget, indexRows } from "./closest-row.ts";
import { lacking, type Row } from "./row.ts";

/** Enough to compare every pair among some hundreds of rows, and linear beyond that. */
const stepsPerAnswer = 256;

/**
 * Matches each row without an id to the remaining base row with which it shares most answers.
 * Gives false if the steps ran out first.
 */
export function matchEdited(shape: ObjectShape, base: Row[], side: Row[]): boolean {
  let rows = side.filter((row) => !row.origin && row.id === undefined);
  // Nested rows count answer by answer first, then as one answer, so that a long nested repeat
  // neither hides the likeness of two rows nor outweighs it.
  for (const nested of ["opened", "closed"] as const) {
    let candidates = lacking(base, side);
    if (rows.length === 0 || candidates.length === 0) return true;
    const answers = numberAnswers(shape, [...candidates, ...rows], nested);
    const size = [...answers.values()].reduce((sum, list) => sum + list.length + 1, 0);
    const budget = { steps: size * stepsPerAnswer };
    // A match takes its base row out of the running, which may break another row's tie.
    while (matchOnce(candidates, rows, answers, budget)) {
      candidates = lacking(candidates, rows);
      rows = rows.filter((row) => !row.origin);
    }
    if (budget.steps < 0) return false;
    if (![...candidates, ...rows].some((row) => row.print.includes("[{"))) break;
  }
  return true;
}

function matchOnce(base: Row[], rows: Row[], answers: Map<Row, number[]>, budget: Budget): boolean {
  const closestTo = indexRows(base, answers, budget);
  const claims = new Map<Row, { shared: number; row: Row | undefined }>();
  for (const row of rows) {
    const closest = closestTo(row);
    if (budget.steps < 0) return false;
    if (!closest) continue;
    const { origin, shared } = closest;
    const rival = claims.get(origin);
    if (!rival || shared > rival.shared) claims.set(origin, { shared, row });
    else if (shared === rival.shared) rival.row = undefined;
  }
  for (const [origin, { row }] of claims) if (row) row.origin = origin;
  return rows.some((row) => row.origin);
}

type Nested = "opened" | "closed";

/** Each row's answers as numbers, equal where both the question and the answer are. */
function numberAnswers(shape: ObjectShape, rows: Row[], nested: Nested): Map<Row, number[]> {
  const numbers = new Map<string, number>();
  const numberOf = (answer: string): number => {
    if (!numbers.has(answer)) numbers.set(answer, numbers.size);
    return numbers.get(answer) ?? 0;
  };
  // Questions are numbered too, or a long key would be copied once for every answer under it.
  const collect = (declared: Shape, question: number, value: Side, found: Set<number>): void => {
    const part = commonShape(declared, value);
    if (part.kind === "object") {
      for (const [key, member] of Object.entries(asObject(value))) {
        collect(memberShape(part, key), numberOf(`${question}/${key}`), member, found);
      }
    } else if (part.kind === "rows" && nested === "opened") {
      for (const row of asRows(value)) collect(part.row, question, row, found);
    } else {
      const print = fingerprint(declared, value);
      if (print) found.add(numberOf(`${question}=${print}`));
    }
  };
  return new Map(
    rows.map((row) => {
      const found = new Set<number>();
      collect(shape, -1, row.answers, found);
      return [row, [...found]];
    }),
  );
}
