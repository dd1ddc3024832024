import { type Configuration, caseSchema, type JsonObject } from "@fieldcase/core";
import { configurations } from "@fieldcase/db";
import type { z } from "zod";
import type { Services } from "../services.ts";
import { editionOf, loadQuestionnaire } from "./questionnaire.ts";
import type { configurationsOutput } from "./schemas.ts";

export async function listConfigurations(
  services: Services,
): Promise<z.infer<typeof configurationsOutput>> {
  const rows = await services.db.select().from(configurations).orderBy(configurations.code);
  const all = await Promise.all(
    rows.map((row) => loadQuestionnaire(services, row.code, row.stamp)),
  );
  return {
    configurations: all.map(({ code, newest, editions, policies }) => ({
      code,
      edition: newest.edition,
      title: newest.title,
      languages: newest.languages ?? [],
      editions: editions.map(({ edition }) => edition),
      ...policies,
    })),
  };
}

export async function getCaseSchema(
  services: Services,
  address: { code: string; edition?: string },
): Promise<JsonObject> {
  return caseSchema((await getConfiguration(services, address)).configuration);
}

export async function getConfiguration(
  services: Services,
  { code, edition }: { code: string; edition?: string },
): Promise<{ configuration: Configuration; editions: string[] }> {
  const questionnaire = await loadQuestionnaire(services, code);
  const found = edition ? editionOf(questionnaire, edition, "not_found") : questionnaire.newest;
  return {
    configuration: { ...found, ...questionnaire.policies },
    editions: questionnaire.editions.map((known) => known.edition),
  };
}
