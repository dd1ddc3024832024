import { z } from "zod";
import { filterInput } from "../cases/list-schemas.ts";
import { codeInput } from "../configurations/schemas.ts";
import { invalidInput } from "../errors/problem.ts";
import { storableText } from "../trpc/inputs.ts";

export const exportFormats = ["csv", "xlsx", "geojson", "jsonl"] as const;
export type ExportFormat = (typeof exportFormats)[number];

export const exportInput = filterInput.extend({
  configuration: codeInput,
  format: z.enum(exportFormats),
  version: z.literal("active").optional().describe("Exports each case's active version."),
  deleted: z.boolean().optional().describe("Exports the trash instead."),
  labels: z
    .boolean()
    .optional()
    .describe("The labels of questions and options in place of keys and values."),
  language: storableText(64)
    .optional()
    .describe("Of the labels, which it implies. By default the form's first."),
  photos: z.boolean().optional().describe("Adds the original photos, in a zip."),
  zip: z.boolean().optional().describe("Gives a zip even where one file would do."),
  geometry: storableText(1000)
    .optional()
    .describe("For GeoJSON: the question that places a case, such as `site/outline`."),
});
export type ExportInput = z.infer<typeof exportInput>;

export function parseExport(given: object): ExportInput {
  const result = exportInput.safeParse(given);
  if (!result.success) throw invalidInput(result.error);
  return result.data;
}
