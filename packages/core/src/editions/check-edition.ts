import type { Configuration, Fault } from "../configurations/configuration.ts";
import { narrows } from "./fit.ts";
import { placeFields, traceLineage } from "./lineage.ts";

export type EditionCheck = { faults: Fault[]; warnings: string[] };

/** Whether `next` can follow `previous`, and which answers it would retire. */
export function checkEdition(previous: Configuration, next: Configuration): EditionCheck {
  if (!next.fields) return { faults: [], warnings: [] };
  const { sources, faults } = traceLineage(previous.fields ?? [], next.fields);
  if (!previous.fields) {
    const warning = `Edition ${previous.edition} has no fields. Answers that fit none of the new ones will be kept as retired.`;
    return { faults, warnings: [warning] };
  }

  const after = placeFields(next.fields);
  const successors = new Map([...sources].map(([to, from]) => [from, after.get(to)?.field]));
  const warnings: string[] = [];
  for (const { field, pointer, repeat } of placeFields(previous.fields).values()) {
    // A removed repeat has one warning for all that is in it.
    if (field.type === "group" || !successors.has(repeat)) continue;
    const successor = successors.get(pointer);
    const was = { field, languages: previous.languages };
    if (!successor) {
      warnings.push(
        `${pointer} is removed. Its answers will be kept as retired; if it was renamed or moved, name it in movedFrom.`,
      );
    } else if (narrows(was, { field: successor, languages: next.languages })) {
      warnings.push(`${pointer} has changed. Answers that no longer fit will be kept as retired.`);
    }
  }
  return { faults, warnings };
}
