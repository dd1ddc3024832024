import {
  type ExportForm,
  exportForm,
  type Labels,
  type PlaceQuestion,
  placeQuestions,
} from "@fieldcase/core";
import { loadQuestionnaire } from "../configurations/questionnaire.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import type { ExportFormat, ExportInput } from "./schemas.ts";

export type Plan = {
  form: ExportForm;
  labels: Labels | undefined;
  /** The questions that may place a case in GeoJSON. */
  places: PlaceQuestion[];
  extension: ExportFormat | "zip";
  fileName: string;
};

/** What an export will be, or why it cannot be. */
export async function planExport(services: Services, input: ExportInput): Promise<Plan> {
  const { code, editions, newest } = await loadQuestionnaire(services, input.configuration);
  const form = exportForm(editions, newest);
  const { format, photos, zip, language, labels = language !== undefined, geometry } = input;

  const { languages = [] } = newest;
  if (language !== undefined && languages.length > 0 && !languages.includes(language)) {
    throw new Problem(
      "invalid_request",
      `"${code}" has no language "${language}". It has: ${languages.join(", ")}.`,
    );
  }
  const all = placeQuestions(newest);
  const places = all.filter(({ path }) => geometry === undefined || path === geometry);
  if (geometry !== undefined && places.length === 0) {
    const known = all.map(({ path }) => path).join(", ") || "none";
    throw new Problem(
      "invalid_request",
      `"${code}" asks for no place at "${geometry}". It has: ${known}.`,
    );
  }

  const extension = photos || zip || (format === "csv" && form.hasRepeats) ? "zip" : format;
  const day = services.clock.now().toISOString().slice(0, 10);
  return {
    form,
    labels: labels ? { language: language ?? languages[0] } : undefined,
    places,
    extension,
    fileName: `${code}-${day}.${extension}`,
  };
}
