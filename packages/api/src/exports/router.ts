import { router, userProcedure } from "../trpc/procedures.ts";
import { previewExport } from "./preview-export.ts";
import { exportInput } from "./schemas.ts";

export const exportsRouter = router({
  preview: userProcedure.input(exportInput).query(({ ctx, input }) => previewExport(ctx, input)),
});
