import type { Row } from "./row.ts";

export type Budget = { steps: number };

export type Closest = { origin: Row; shared: number };

type Candidate = { row: Row; answers: number[]; hasTwin: boolean; comparedWith?: Row };

/** The candidates that hold some answers, and the ones among them that hold one more. */
type Holders = { candidates: Candidate[]; narrower?: Map<number, Holders> };

const fewEnoughToCompare = 4;
/** What putting one answer in the index costs, beside comparing one. */
const stepsToIndex = 8;

/**
 * Indexes base rows by answer. The function it returns finds the base row that shares most
 * answers with a row: none if two tie, or if it shares under half of either's answers.
 */
export function indexRows(
  base: Row[],
  answersOf: Map<Row, number[]>,
  budget: Budget,
): (row: Row) => Closest | undefined {
  const byAnswer = new Map<number, Holders>();
  for (const [row, twin] of Map.groupBy(base, (each) => each.print).values()) {
    if (!row) continue;
    const candidate = { row, answers: answersOf.get(row) ?? [], hasTwin: twin !== undefined };
    for (const answer of candidate.answers) {
      const holders = byAnswer.get(answer) ?? { candidates: [] };
      byAnswer.set(answer, holders);
      holders.candidates.push(candidate);
    }
    budget.steps -= stepsToIndex * candidate.answers.length;
  }
  budget.steps -= base.length;
  const holdersOf = (answer: number): Candidate[] => byAnswer.get(answer)?.candidates ?? [];

  function narrow(holders: Holders | undefined, answer: number): Holders | undefined {
    if (!holders) return byAnswer.get(answer);
    holders.narrower ??= new Map();
    if (!holders.narrower.has(answer)) {
      for (const each of holders.candidates) budget.steps -= 1 + (each.answers.length >> 4);
      const candidates = holders.candidates.filter((each) => each.answers.includes(answer));
      holders.narrower.set(answer, { candidates });
    }
    return holders.narrower.get(answer);
  }

  // Comparing is the inner loop, and an array is several times quicker there than a set.
  const highest = [...byAnswer.keys()].reduce((a, b) => Math.max(a, b), 0);
  const askedBy = new Int32Array(highest + 1).fill(-1);
  budget.steps -= highest >> 4;

  return (row) => {
    const answers = answersOf.get(row) ?? [];
    const known = answers
      .filter((answer) => byAnswer.has(answer))
      .sort((a, b) => holdersOf(a).length - holdersOf(b).length || a - b);
    budget.steps -= stepsToIndex * (answers.length + 1);
    for (const answer of known) askedBy[answer] = row.at;
    let shared = Math.max(1, Math.ceil(answers.length / 2));
    let best: Candidate | undefined;
    let tied = false;

    /** Whether a candidate that shares this many answers could still change the outcome. */
    const matters = (count: number): boolean =>
      budget.steps >= 0 && (count > shared || (count === shared && !tied));

    function compare(candidates: Candidate[], atMost: number): void {
      for (const candidate of candidates) {
        if (!matters(atMost)) return;
        budget.steps--;
        if (candidate.comparedWith === row) continue;
        candidate.comparedWith = row;
        budget.steps -= candidate.answers.length;
        let count = 0;
        for (const answer of candidate.answers) if (askedBy[answer] === row.at) count++;
        if (count < shared) continue;
        tied = candidate.hasTwin || (best !== undefined && count === shared);
        best = candidate;
        shared = count;
      }
    }

    /** Compares the candidates that hold every known answer but the one at `skip`. */
    function compareHolders(skip?: number): void {
      let holders: Holders | undefined;
      for (const [index, answer] of known.entries()) {
        if (holders && holders.candidates.length <= fewEnoughToCompare) break;
        budget.steps--;
        if (index !== skip) holders = narrow(holders, answer);
      }
      compare(holders?.candidates ?? [], known.length - (skip === undefined ? 0 : 1));
    }

    // Most edits touch an answer or two. Looking those up stays quick where every answer is
    // common, as with yes-or-no questions, and comparing all its holders would not.
    if (matters(known.length)) compareHolders();
    for (let skip = 0; skip < known.length && matters(known.length - 1); skip++) {
      compareHolders(skip);
    }
    // A candidate first met at the nth rarest answer lacks the ones before it.
    for (const [index, answer] of known.entries()) {
      compare(holdersOf(answer), known.length - Math.max(index, 2));
    }
    return best && !tied && shared * 2 >= best.answers.length
      ? { origin: best.row, shared }
      : undefined;
  };
}
