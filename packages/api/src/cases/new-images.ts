import { type CaseContent, imageIds } from "@fieldcase/core";
import { editionOf, type Questionnaire } from "../configurations/questionnaire.ts";

/** The images that an edit puts there itself, rather than carries along from what it had seen. */
export function newImages(
  questionnaire: Questionnaire,
  edit: CaseContent,
  seen: (CaseContent | undefined)[],
): string[] {
  const named = (content: CaseContent | undefined): string[] =>
    content ? imageIds(editionOf(questionnaire, content.edition), content.data) : [];
  const carried = new Set(seen.flatMap(named));
  return named(edit).filter((id) => !carried.has(id));
}
