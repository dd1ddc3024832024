import { z } from "zod";
import { adminProcedure, readerProcedure, router } from "../trpc/procedures.ts";
import { importConfiguration } from "./import-configuration.ts";
import { getConfiguration, listConfigurations } from "./read-configurations.ts";
import { codeInput, editionInput } from "./schemas.ts";

export const configurationsRouter = router({
  list: readerProcedure.query(({ ctx }) => listConfigurations(ctx)),
  get: readerProcedure
    .input(z.object({ code: codeInput, edition: editionInput.optional() }))
    .query(({ ctx, input }) => getConfiguration(ctx, input)),
  import: adminProcedure
    .input(z.object({ configuration: z.unknown(), dryRun: z.boolean().optional() }))
    .mutation(({ ctx, input }) => importConfiguration(ctx, input)),
});
