/** Why an expression cannot be read, or could not be worked out. The message is for people. */
export class ExpressionFault extends Error {}

export const expressionLimits = {
  characters: 10_000,
  /** Brackets and calls inside each other. */
  depth: 100,
  patternCharacters: 1000,
  /** The characters of all a form's expressions, and the instructions of their patterns. */
  sizePerForm: 1_000_000,
  /** For one expression, over all the rows of a case. */
  stepsPerRule: 2_000_000,
  stepsPerCase: 8_000_000,
  /** Rows and answers, given or not, that one pass over a case may touch. */
  nodesPerCase: 500_000,
  calculatedCharacters: 1_000_000,
  rowCount: 1000,
} as const;
