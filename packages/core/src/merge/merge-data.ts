import type { Field } from "../configurations/configuration.ts";
import type { JsonObject } from "../json/value.ts";
import type { Choices, Conflict } from "./conflict.ts";
import { mergeValue } from "./merge-value.ts";
import { mergeWithoutBase } from "./merge-without-base.ts";
import { createReferee, type Referee } from "./referee.ts";
import { asObject, type ObjectShape, shapeOfFields } from "./shape.ts";

type Cases = {
  /** `undefined` when the server does not know the base. */
  base: JsonObject | undefined;
  mine: JsonObject;
  theirs: JsonObject;
};

export type MergeInput = Cases & { fields: Field[] | undefined; choices?: Choices };

export type MergeResult = {
  /** Holds the server's value wherever a conflict is open. May share parts with the inputs. */
  data: JsonObject;
  conflicts: Conflict[];
};

/** The three-way merge of an upload (`mine`) with the server's data (`theirs`). */
export function mergeData({ fields, choices, ...cases }: MergeInput): MergeResult {
  const referee = createReferee(choices);
  return { data: mergeCases(referee, shapeOfFields(fields), cases), conflicts: referee.conflicts };
}

export function mergeCases(referee: Referee, shape: ObjectShape, cases: Cases): JsonObject {
  const { base, mine, theirs } = cases;
  return asObject(
    base
      ? mergeValue({ referee, path: "", basePath: "" }, shape, { base, mine, theirs })
      : mergeWithoutBase(referee, "", shape, mine, theirs),
  );
}
