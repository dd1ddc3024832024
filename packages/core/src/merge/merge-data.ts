import type { Configuration, Field } from "../configurations/configuration.ts";
import { recalculate } from "../expressions/recalculate.ts";
import type { JsonObject } from "../json/value.ts";
import { limits } from "../limits.ts";
import type { Choices, Conflict } from "./conflict.ts";
import { mergeValue } from "./merge-value.ts";
import { mergeWithoutBase } from "./merge-without-base.ts";
import { createReferee, type Referee, settle } from "./referee.ts";
import { asObject, type ObjectShape, shapeOfFields } from "./shape.ts";

type Cases = {
  /** `undefined` when the server does not know the base. */
  base: JsonObject | undefined;
  mine: JsonObject;
  theirs: JsonObject;
};

/** As much of a configuration as a merge reads. `lists` and `languages` serve its calculations. */
export type MergedForm = Pick<Configuration, "fields" | "lists" | "languages">;

export type MergeInput = Cases & MergedForm & { choices?: Choices };

export type MergeResult = {
  /** Holds the server's value wherever a conflict is open. May share parts with the inputs. */
  data: JsonObject;
  conflicts: Conflict[];
};

/** The three-way merge of an upload (`mine`) with the server's data (`theirs`), recalculated. */
export function mergeData(input: MergeInput): MergeResult {
  const { fields } = input;
  const referee = createReferee(input.choices);
  const merged = mergeCases(referee, shapeOfFields(fields), input);
  const data = fields ? recalculate(configurationOf(fields, input), merged) : merged;
  return { data, conflicts: referee.conflicts };
}

// Expressions are compiled once for each configuration, so the same form must be the same object.
const configurations = new WeakMap<Field[], Configuration>();

function configurationOf(fields: Field[], { lists, languages }: MergedForm): Configuration {
  const known = configurations.get(fields);
  if (known && known.lists === lists && known.languages === languages) return known;
  const configuration = { code: "", edition: "", title: "", fields, lists, languages };
  configurations.set(fields, configuration);
  return configuration;
}

class TooManyDisputes extends Error {}

/** Where the disputes are too many to list, the whole case is one. */
export function mergeCases(referee: Referee, shape: ObjectShape, cases: Cases): JsonObject {
  const { conflicts } = referee;
  const listed = conflicts.length;
  let characters = 0;
  const ask: Referee["ask"] = (dispute) => {
    characters += dispute.path.length;
    if (characters > limits.pathCharacters) throw new TooManyDisputes();
    return referee.ask(dispute);
  };
  try {
    return mergeAnswers({ conflicts, ask }, shape, cases);
  } catch (error) {
    if (!(error instanceof TooManyDisputes)) throw error;
    conflicts.length = listed;
    const { base, mine, theirs } = cases;
    return asObject(settle(referee, { shape, path: "", base, mine, theirs }));
  }
}

function mergeAnswers(referee: Referee, shape: ObjectShape, cases: Cases): JsonObject {
  const { base, mine, theirs } = cases;
  return asObject(
    base
      ? mergeValue({ referee, path: "", basePath: "" }, shape, { base, mine, theirs })
      : mergeWithoutBase(referee, "", shape, mine, theirs),
  );
}
