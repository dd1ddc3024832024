import { z } from "zod";
import { adminProcedure, readerProcedure, router, userProcedure } from "../trpc/procedures.ts";
import { compareTwoEditions, describeConfigurations } from "./describe-configurations.ts";
import { importConfiguration } from "./import-configuration.ts";
import { importFile } from "./import-file.ts";
import { changePolicies } from "./policies.ts";
import { getCaseSchema, getConfiguration, listConfigurations } from "./read-configurations.ts";
import {
  codeInput,
  compareInput,
  editionInput,
  importFileInput,
  policiesInput,
} from "./schemas.ts";

export const configurationsRouter = router({
  list: readerProcedure.query(({ ctx }) => listConfigurations(ctx)),
  get: readerProcedure
    .input(z.object({ code: codeInput, edition: editionInput.optional() }))
    .query(({ ctx, input }) => getConfiguration(ctx, input)),
  schema: readerProcedure
    .input(z.object({ code: codeInput, edition: editionInput.optional() }))
    .query(({ ctx, input }) => getCaseSchema(ctx, input)),
  import: adminProcedure
    .input(z.object({ configuration: z.unknown(), dryRun: z.boolean().optional() }))
    .mutation(({ ctx, input }) => importConfiguration(ctx, input)),
  importFile: adminProcedure
    .input(importFileInput)
    .mutation(({ ctx, input }) => importFile(ctx, input)),
  changePolicies: adminProcedure
    .input(policiesInput)
    .mutation(({ ctx, input }) => changePolicies(ctx, input)),
  describe: userProcedure
    .input(z.object({ code: codeInput.optional() }).prefault({}))
    .query(({ ctx, input }) => describeConfigurations(ctx, input)),
  compare: userProcedure
    .input(compareInput)
    .query(({ ctx, input }) => compareTwoEditions(ctx, input)),
});
