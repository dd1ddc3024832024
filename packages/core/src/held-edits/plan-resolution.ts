import type { Configuration, Fault } from "../configurations/configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import {
  type CaseContent,
  contentInEdition,
  dataForEdition,
  retiredFields,
} from "../editions/map-case.ts";
import { mergeUpload } from "../editions/merge-upload.ts";
import { applyMergePatch } from "../json/merge-patch.ts";
import type { Pointer } from "../json/pointer.ts";
import type { JsonObject } from "../json/value.ts";
import type { Choice, Choices, Conflict } from "../merge/conflict.ts";
import { type Change, diffData } from "../merge/diff-data.ts";
import {
  type Correction,
  correctingPatch,
  type InvalidAnswer,
  invalidAnswers,
} from "./corrections.ts";

/** What a person has decided so far. */
export type Decisions = {
  /** By conflict id. A choice holds only while its conflict has the stamp that the person saw. */
  choices: Record<string, { stamp: string; choice: Choice }>;
  corrections: Record<Pointer, Correction>;
};

export type HeldSides = {
  /** Oldest first. */
  editions: Configuration[];
  base: CaseContent | undefined;
  current: CaseContent;
  upload: { edition: Configuration; data: JsonObject };
};

type StampedConflict = Conflict & { stamp: string };
type ContentChanges = { data: Change[]; retired: Change[] };

export type ResolutionPlan = {
  /** To be corrected before anything can be merged. */
  invalid: InvalidAnswer[];
  /** Decided or not. */
  conflicts: StampedConflict[];
  /** What the edit changes where there is no conflict. */
  otherChanges: ContentChanges;
  result: CaseContent;
  /** From the current answers to the result. */
  changes: ContentChanges;
  /** Typed values that the edition refuses. */
  faults: Fault[];
  /** What to resolve with. There is none while anything is undecided or faulty. */
  decided?: { choices: Choices; patch?: JsonObject };
};

/** `stampOf` gives the same text for two conflicts only if they show the same. */
export function planResolution(
  sides: HeldSides,
  decisions: Decisions,
  stampOf: (conflict: Conflict) => string,
): ResolutionPlan {
  const { editions, base, current } = sides;
  const { edition, data: sent } = sides.upload;
  const seen = dataForEdition(editions, base ?? current, edition.edition);
  const invalid = invalidAnswers(edition, seen, sent);
  const corrected = invalid.flatMap((answer): [InvalidAnswer, Correction][] => {
    const correction = decisions.corrections[answer.path];
    return correction ? [[answer, correction]] : [];
  });
  const patch = invalid.length > 0 ? correctingPatch(sent, corrected) : undefined;
  const data = patch ? applyMergePatch(sent, patch) : sent;

  const remaining = validateData(edition, data);
  if (remaining.length > 0) {
    const none = { data: [], retired: [] };
    const faults = remaining.filter(({ path }) =>
      corrected.some(([answer]) => `${path}/`.startsWith(`${answer.path}/`)),
    );
    return { invalid, conflicts: [], otherChanges: none, result: current, changes: none, faults };
  }

  const choices: Choices = {};
  const upload = { edition: edition.edition, data };
  const merge = () => mergeUpload({ editions, base, current, upload, choices });
  const conflicts = new Map<string, StampedConflict>();
  let merged = merge();
  const otherChanges = changesTo(sides, merged.content);
  // A choice can raise another conflict, as when keeping a row makes too many.
  for (;;) {
    const open = merged.conflicts.map((conflict) => ({ ...conflict, stamp: stampOf(conflict) }));
    for (const conflict of open) conflicts.set(conflict.id, conflict);
    const chosen = open.flatMap(({ id, stamp }) => {
      const decision = decisions.choices[id];
      return decision?.stamp === stamp ? [[id, decision.choice]] : [];
    });
    if (chosen.length === 0) break;
    Object.assign(choices, Object.fromEntries(chosen));
    merged = merge();
  }

  const result = merged.content;
  const faults = editions
    .filter((known) => known.edition === result.edition)
    .flatMap((known) => validateData(known, result.data));
  return {
    invalid,
    conflicts: [...conflicts.values()],
    otherChanges,
    result,
    changes: changesTo(sides, result),
    faults,
    decided: merged.conflicts.length + faults.length === 0 ? { choices, patch } : undefined,
  };
}

function changesTo({ editions, current }: HeldSides, after: CaseContent): ContentChanges {
  const before = contentInEdition(editions, current, after.edition);
  const { fields } = editions.find(({ edition }) => edition === after.edition) ?? {};
  const retired = retiredFields(editions, after.edition);
  return {
    data: diffData(fields, before.data, after.data),
    retired: diffData(retired, before.retired ?? {}, after.retired ?? {}),
  };
}

/** What its author changed, whatever has happened to the case since. */
export function changesSent({ editions, base, upload }: HeldSides): Change[] {
  const seen = base ? dataForEdition(editions, base, upload.edition.edition) : {};
  return diffData(upload.edition.fields, seen, upload.data);
}
