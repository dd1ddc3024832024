import { maxZoom, project, worldSize } from "@fieldcase/core";
import { z } from "zod";
import { areaInput, filterInput } from "../cases/list-schemas.ts";

/** Pixels a side. It bounds the number of clusters. */
const largestView = 5000;

export const clustersInput = filterInput
  .extend({ visible: areaInput, zoom: z.int().min(0).max(maxZoom) })
  .refine(
    ({ visible: { west, south, east, north }, zoom }) => {
      const [left, top] = project({ lon: west, lat: north });
      const [right, bottom] = project({ lon: east, lat: south });
      return Math.max(right - left, bottom - top) * worldSize(zoom) <= largestView;
    },
    { error: `At this zoom, \`visible\` is over ${largestView} pixels across. Zoom out.` },
  );
export type ClustersInput = z.infer<typeof clustersInput>;
