import { filterInput } from "../cases/list-schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { readClusters, readExtent } from "./read-map.ts";
import { clustersInput } from "./schemas.ts";

export const mapRouter = router({
  extent: userProcedure
    .input(filterInput.prefault({}))
    .query(({ ctx, input }) => readExtent(ctx, input)),
  clusters: userProcedure.input(clustersInput).query(({ ctx, input }) => readClusters(ctx, input)),
});
