import {
  type Change,
  diffData,
  type Field,
  followPointer,
  type JsonObject,
  type Pointer,
  valueAt,
} from "@fieldcase/core";
import { isLocation } from "../answers/location.ts";

export type Sides = { before: JsonObject; after: JsonObject };

/** The changes as a reader wants them: without fields too, a location is one answer. */
export function readChanges(fields: Field[] | undefined, { before, after }: Sides): Change[] {
  const changes = diffData(fields, before, after).filter(isVisible);
  if (fields) return changes;
  const locations = new Set<Pointer>();
  return changes.flatMap((change): Change[] => {
    const path = change.path.slice(0, change.path.lastIndexOf("/"));
    const isInLocation = /\/(lat|lon|altitude|accuracy|type|coordinates|bbox)$/.test(change.path);
    if (!path || !isInLocation) return [change];
    const from = followPointer(fields, after, before, path);
    const whole = {
      path,
      before: from === undefined ? undefined : valueAt(before, from),
      after: valueAt(after, path),
    };
    if (!isLocation(whole.after ?? whole.before)) return [change];
    if (locations.has(path)) return [];
    locations.add(path);
    return [whole];
  });
}

/** An app may give a row an id, or take it away, and no answer has changed. */
function isVisible({ path }: Change): boolean {
  return !path.endsWith("/_id");
}
