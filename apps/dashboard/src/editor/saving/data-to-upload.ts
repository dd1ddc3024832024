import {
  type Configuration,
  type JsonObject,
  jsonEqual,
  mergeData,
  stampEnd,
} from "@fieldcase/core";
import type { Draft } from "./draft.ts";
import { mergeKeepingMine } from "./rebase.ts";

/** The server's latest data, and how many clashes with it the person has yet to decide. */
type Open = { theirs: JsonObject; clashes: number };

/** Undefined if sending it would decide an open clash. */
export function dataToUpload(
  form: Configuration,
  { base, ancestor, data: shown }: Draft,
  { theirs, clashes }: Open,
  now: Date,
): JsonObject | undefined {
  let data = shown;
  if (ancestor) {
    // A clash goes from the old base, so that the server holds it, without what came in since.
    data = mergeKeepingMine({ ...form, base: ancestor, mine: shown, theirs: base.data });
    const there = mergeData({ ...form, base: base.data, mine: data, theirs });
    if (there.conflicts.length < clashes) return undefined;
  }
  // Only the upload is stamped. In the form a stamp would pass for a change if the save failed.
  return base.revision === 0 || !jsonEqual(data, base.data) ? stampEnd(form, data, now) : data;
}
