import { configurationSchema } from "@fieldcase/core";
import { z } from "zod";
import { storableText } from "../trpc/inputs.ts";

export const codeInput = storableText(200).describe("A configuration's code.");

/** Forms often number their editions. */
export const editionInput = z.union([storableText(200), z.number()]).transform(String);

export const policiesView = z.object({
  merge: z.enum(["auto", "never"]),
  uploadsWhileLocked: z.enum(["merge", "refuse"]),
  visibility: z.enum(["own", "team", "public"]),
});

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

export const configurationOutput = z.object({
  configuration: configurationSchema,
  editions: editionNames,
});
