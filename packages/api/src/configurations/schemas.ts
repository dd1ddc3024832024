import { configurationSchema, type JsonObject } from "@fieldcase/core";
import { z } from "zod";
import { storableText } from "../trpc/inputs.ts";

export const codeInput = storableText(200).describe("A configuration's code.");

/** Forms often number their editions. */
export const editionInput = z.union([storableText(200), z.number()]).transform(String);

const policiesView = z.object({
  merge: z.enum(["auto", "never"]),
  uploadsWhileLocked: z.enum(["merge", "refuse"]),
  visibility: z.enum(["own", "team", "public"]),
});

export const policiesInput = policiesView.partial().extend({ code: codeInput });

export const compareInput = z.object({ code: codeInput, from: editionInput, to: editionInput });

export const importFileInput = z.object({
  name: storableText(4_096).min(1),
  // Zod's own pattern for base64 takes stack for every four characters.
  base64: z.string().regex(/^[A-Za-z0-9+/]*={0,2}$/, "must be the file's bytes in base64"),
  dryRun: z.boolean().optional(),
  keepPolicies: z.boolean().optional(),
});
export type ImportFileInput = z.infer<typeof importFileInput>;

const editionNames = z.array(z.string()).describe("Oldest first.");

export const configurationsOutput = z.object({
  configurations: z.array(
    z
      .object({
        code: z.string(),
        edition: z.string().describe("The newest."),
        title: z.union([z.string(), z.record(z.string(), z.string())]),
        languages: z.array(z.string()),
        editions: editionNames,
        ...policiesView.shape,
      })
      .meta({ id: "ConfigurationSummary" }),
  ),
});

export const caseSchemaOutput = z.custom<JsonObject>().meta({
  id: "CaseSchema",
  type: "object",
  additionalProperties: true,
  description: "A JSON Schema (2020-12) of a case's `data`.",
});

export const configurationOutput = z.object({
  configuration: configurationSchema,
  editions: editionNames,
});
