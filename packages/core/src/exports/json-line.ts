import { retiredFields } from "../editions/map-case.ts";
import { answerLabels } from "./choice-labels.ts";
import type { ExportedCase, ExportForm, Labels } from "./export-form.ts";

/** JSON allows these in a string, but some readers split lines at them. */
const lineBreaks = /[\u0085\u2028\u2029]/g;

export function jsonLineWriter(
  { editions, newest }: ExportForm,
  labels?: Labels,
): (exported: ExportedCase) => string {
  const live = labels && answerLabels(newest.fields ?? [], labels);
  const old = labels && answerLabels(retiredFields(editions, newest.edition), labels);
  return ({ id, code, data, retired, photos, ...facts }) => {
    const line = JSON.stringify({
      id,
      code,
      configuration: newest.code,
      ...facts,
      data: live?.(data) ?? data,
      retired: retired && (old?.(retired) ?? retired),
      photos,
    });
    return `${line.replace(lineBreaks, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}\n`;
  };
}
