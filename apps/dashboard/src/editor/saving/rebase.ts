import {
  type Choice,
  type Choices,
  type Conflict,
  childPointer,
  type Json,
  type JsonObject,
  jsonEqual,
  type MergedForm,
  mergeData,
  type Pointer,
  valueAt,
} from "@fieldcase/core";

export type Sides = MergedForm & {
  base: JsonObject;
  mine: JsonObject;
  theirs: JsonObject;
};

/** `shownAt` points into the form, whose rows need not stand where the server's do. */
export type Clash = Conflict & { shownAt: Pointer };

export type Rebased = {
  /** For the form: their changes are in, and mine stay wherever a clash is open. */
  data: JsonObject;
  /** What `data` is now an edit of: their data, less the changes that clash. */
  ancestor: JsonObject;
  clashes: Clash[];
  /** Those that `data` does not reflect yet. */
  choices: Choices;
};

/**
 * Puts an edit on top of newer data. A clash is never stored: it is left in `ancestor`, so every
 * later merge finds it again, however the rows have moved, until somebody chooses.
 */
export function rebase(sides: Sides, choices: Choices = {}): Rebased {
  const { theirs } = sides;
  const { data: withTheirs, conflicts } = mergeData({ ...sides, choices });
  if (conflicts.length === 0) {
    return { data: withTheirs, ancestor: theirs, clashes: [], choices: {} };
  }

  const choosing = (choose: (conflict: Conflict) => Choice): JsonObject =>
    mergeData({ ...sides, choices: { ...choices, ...choiceForEach(conflicts, choose) } }).data;
  const data = choosing(() => "mine");
  const undone = choosing(({ base = null }) => ({ value: base }));
  const ancestor = mergeKeepingMine({ ...sides, base: withTheirs, mine: undone });
  const next = { ...sides, base: ancestor, mine: data };
  const again = mergeData(next).conflicts;
  if (jsonEqual(again.map(valuesOf), conflicts.map(valuesOf))) {
    return { data, ancestor, clashes: locate(next, again), choices: {} };
  }
  // Rows without ids can pair up differently the second time. Then nothing comes in until every
  // clash is decided, rather than one being lost.
  const clashes = conflicts.map((conflict) => ({ ...conflict, shownAt: conflict.path }));
  return { data: sides.mine, ancestor: sides.base, clashes, choices };
}

export function mergeKeepingMine(sides: Sides): JsonObject {
  const { data, conflicts } = mergeData(sides);
  if (conflicts.length === 0) return data;
  return mergeData({ ...sides, choices: choiceForEach(conflicts, () => "mine") }).data;
}

function choiceForEach(conflicts: Conflict[], choose: (conflict: Conflict) => Choice): Choices {
  return Object.fromEntries(conflicts.map((conflict) => [conflict.id, choose(conflict)]));
}

function valuesOf({ mine = null, theirs = null }: Conflict): Json {
  return [mine, theirs];
}

/** Merges once more with a marker for each clash, and looks where the markers land. */
function locate(sides: Sides, conflicts: Conflict[]): Clash[] {
  const parentOf = (path: Pointer): Pointer => path.slice(0, path.lastIndexOf("/"));
  const isRowGone = ({ mine, path }: Conflict): boolean =>
    mine === undefined && Array.isArray(valueAt(sides.theirs, parentOf(path)));
  const marker = ({ id }: Conflict): string => `\0clash ${id}`;
  const choices = choiceForEach(conflicts, (one) =>
    isRowGone(one) ? "mine" : { value: marker(one) },
  );
  const places = new Map(textsIn(mergeData({ ...sides, choices }).data, ""));
  return conflicts.map((one) => ({
    ...one,
    shownAt: isRowGone(one) ? parentOf(one.path) : (places.get(marker(one)) ?? one.path),
  }));
}

function* textsIn(value: Json, path: Pointer): Generator<[string, Pointer]> {
  if (typeof value === "string") yield [value, path];
  if (typeof value !== "object" || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    yield* textsIn(member, childPointer(path, key));
  }
}
