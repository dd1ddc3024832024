import type { Configuration } from "../configurations/configuration.ts";
import { recalculate } from "../expressions/recalculate.ts";
import type { JsonObject } from "../json/value.ts";
import type { Choices, Conflict } from "../merge/conflict.ts";
import { mergeCases, mergeData } from "../merge/merge-data.ts";
import { createReferee, type Referee } from "../merge/referee.ts";
import { asObject } from "../merge/shape.ts";
import { toInline, withoutRetired } from "./inline.ts";
import { freeKey, type Layout, layoutOf, newest } from "./layout.ts";
import { type CaseContent, contentIn, dataForEdition, mapInline } from "./map-case.ts";
import { restoreUnseen } from "./restore-unseen.ts";
import { retiredKey } from "./scope.ts";

export type UploadMergeInput = {
  /** Oldest first. */
  editions: Configuration[];
  /** `undefined` when the server does not know the base. */
  base: CaseContent | undefined;
  current: CaseContent;
  upload: { edition: string; data: JsonObject };
  choices?: Choices;
};

export type UploadMergeResult = { content: CaseContent; conflicts: Conflict[] };

const sidingWithUpload: Referee = { conflicts: [], ask: () => "mine" };

/** Maps the three sides to the newest of their editions, and merges them. */
export function mergeUpload(input: UploadMergeInput): UploadMergeResult {
  const { editions, base, current, choices } = input;
  const known = base ?? current;
  const only = editions.find(({ edition }) => edition === input.upload.edition);
  if (only && [known, current].every((side) => side.edition === only.edition && !side.retired)) {
    const sides = { base: base?.data, mine: input.upload.data, theirs: current.data };
    const { data, conflicts } = mergeData({ ...only, ...sides, choices });
    return { content: { edition: only.edition, data }, conflicts };
  }

  const layout = (side: CaseContent): Layout => layoutOf(editions, side.edition);
  const inline = (side: CaseContent, to: Layout): JsonObject =>
    mapInline(toInline(layout(side), side), layout(side), to);
  // What its edition calculates may be an ordinary answer in another, where stale would be an edit.
  const calculated = recalculate(layout(input.upload).configuration, input.upload.data);
  const upload = { edition: input.upload.edition, data: calculated };
  const meeting = newest(layout(known), layout(upload));
  const target = newest(meeting, layout(current));
  const referee = hidingInline(createReferee(choices));

  const seen = { edition: upload.edition, data: dataForEdition(editions, known, upload.edition) };
  // Without a base the merge itself reports every difference, so nothing is asked twice.
  const spot = { referee: base ? referee : sidingWithUpload, path: "" };
  const restored = restoreUnseen(spot, meeting.shape, {
    base: inline(known, meeting),
    seen: inline(seen, meeting),
    upload: inline(upload, meeting),
  });
  const merged = mergeCases(referee, target.shape, {
    base: base && inline(base, target),
    mine: mapInline(asObject(restored), meeting, target),
    theirs: inline(current, target),
  });
  return { content: contentIn(target, merged), conflicts: referee.conflicts };
}

/** Puts disputes in the terms of `data` and `retired`, as users know nothing of inline keys. */
function hidingInline(referee: Referee): Referee {
  return {
    conflicts: referee.conflicts,
    ask(dispute) {
      const { shape, path } = dispute;
      if (path.startsWith(`/${freeKey}`)) {
        return referee.ask({ ...dispute, path: path.slice(freeKey.length + 1) });
      }
      const theirs = withoutRetired(dispute.theirs);
      const choice = referee.ask({
        shape,
        path: path.replace(`/${retiredKey}`, ""),
        base: withoutRetired(dispute.base),
        mine: withoutRetired(dispute.mine),
        theirs,
        ...(path.includes(`/${retiredKey}`) && { retired: true }),
      });
      if (typeof choice !== "object" || choice.value === null) return choice;
      // Rows that somebody typed in keep the retired answers of the rows that they stand for.
      const base = dispute.theirs ?? dispute.mine;
      const views = { base, seen: withoutRetired(base), upload: choice.value };
      return { value: restoreUnseen({ referee: sidingWithUpload, path }, shape, views) ?? null };
    },
  };
}
