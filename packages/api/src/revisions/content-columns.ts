import {
  type CaseContent,
  type Configuration,
  caseName,
  irrelevantAnswers,
  limits,
  type Pointer,
  sortName,
} from "@fieldcase/core";
import type { cases } from "@fieldcase/db";
import { editionOf, type Questionnaire } from "../configurations/questionnaire.ts";
import { Problem } from "../errors/problem.ts";

// What a case's row says about its answers.

export function sizeOf(data: unknown): number {
  return sizeOfText(JSON.stringify(data));
}

export function sizeOfText(json: string): number {
  const size = Buffer.byteLength(json);
  if (size <= limits.caseBytes) return size;
  const detail = `This case would be ${size} bytes, and the limit is ${limits.caseBytes}. Shorten it.`;
  throw new Problem("too_large", detail);
}

type ContentColumns = Pick<
  typeof cases.$inferSelect,
  "edition" | "data" | "retired" | "irrelevant" | "name" | "sortName"
>;

export function irrelevantIn(
  edition: Configuration,
  { data }: CaseContent,
  now: Date,
): Pointer[] | undefined {
  const pointers = irrelevantAnswers(edition, data, now);
  return pointers.length > 0 ? pointers : undefined;
}

export function contentColumns(
  questionnaire: Questionnaire,
  code: string,
  content: CaseContent,
  now: Date,
): ContentColumns {
  const { edition, data, retired = null } = content;
  const configuration = editionOf(questionnaire, edition);
  const answer = caseName(configuration, data);
  // The name is a label for lists. The answer itself stays whole, in `data`.
  const name = answer?.slice(0, 300).toWellFormed().replaceAll("\0", "\ufffd") ?? null;
  const irrelevant = irrelevantIn(configuration, content, now) ?? null;
  return { edition, data, retired, irrelevant, name, sortName: sortName(name, code) };
}
