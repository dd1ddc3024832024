import { type CaseContent, dataForEdition, imageIds, recalculate } from "@fieldcase/core";
import { editionOf, type Questionnaire } from "../configurations/questionnaire.ts";

/**
 * The images that an edit puts there itself, rather than carries along from what it had seen.
 * An id that only another edition or a calculation makes an image counts as the case owner's.
 */
export function newImages(
  questionnaire: Questionnaire,
  edit: CaseContent,
  seen: (CaseContent | undefined)[],
  { byOwner }: { byOwner: boolean },
): string[] {
  const named = (content: CaseContent): string[] =>
    imageIds(editionOf(questionnaire, content.edition), content.data);
  const known = seen.filter((content) => content !== undefined);
  const carried = new Set(known.flatMap(named));
  const added = named(edit).filter((id) => !carried.has(id));
  if (byOwner || added.length === 0) return added;

  const edition = editionOf(questionnaire, edit.edition);
  const converted = new Set(
    known.flatMap((content) => {
      const data = dataForEdition(questionnaire.editions, content, edit.edition);
      return imageIds(edition, recalculate(edition, data));
    }),
  );
  return added.filter((id) => !converted.has(id));
}
