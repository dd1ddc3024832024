import {
  type Area,
  type CaseStatus,
  type Cluster,
  joinNeighbours,
  maxLatitude,
  worldSize,
} from "@fieldcase/core";
import { casePositions, cases } from "@fieldcase/db";
import { and, count, eq, inArray, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { caseFilter, within } from "../cases/case-filter.ts";
import type { FilterInput } from "../cases/list-schemas.ts";
import { theRow } from "../database/the-row.ts";
import { catchUp } from "../search/catch-up.ts";
import type { MapTiles } from "../services.ts";
import type { ClustersInput } from "./schemas.ts";

const { lat, lon, caseId } = casePositions;

const area = sql<Area>`json_build_object(
  'west', min(${lon}), 'south', min(${lat}), 'east', max(${lon}), 'north', max(${lat}))`;

type Extent = { located: number; unlocated: number; area: Area | null; tiles: MapTiles | null };

/** What a map needs before it is drawn: where the cases are, and what to draw them on. */
export async function readExtent(ctx: UserContext, input: FilterInput): Promise<Extent> {
  await catchUp(ctx);
  const { all, located, ...found } = theRow(
    await ctx.db
      .select({ all: count(), located: count(caseId), area })
      .from(cases)
      .leftJoin(casePositions, eq(caseId, cases.id))
      .where(await caseFilter(ctx, input)),
  );
  return {
    located,
    unlocated: all - located,
    area: located > 0 ? found.area : null,
    tiles: ctx.settings.mapTiles ?? null,
  };
}

type Pin = {
  id: string;
  configuration: string;
  code: string;
  name: string | null;
  status: CaseStatus;
};

const cellPixels = 64;

/** The cases in view, gathered in a grid. A cluster of one names its case. */
export async function readClusters(
  ctx: UserContext,
  { visible, zoom, ...filters }: ClustersInput,
): Promise<{ clusters: (Cluster & { case?: Pin })[] }> {
  await catchUp(ctx);
  const cells = worldSize(zoom) / cellPixels;
  const onSquare = sql`greatest(${-maxLatitude}, least(${maxLatitude}, ${lat}))`;
  const found = await ctx.db
    .select({
      count: count(),
      lat: sql<number>`avg(${lat})`,
      lon: sql<number>`avg(${lon})`,
      area,
      // PostgreSQL has no `min` for a uuid.
      code: sql<string>`min(${cases.code} collate "C")`,
    })
    .from(casePositions)
    .innerJoin(cases, eq(cases.id, caseId))
    .where(and(within(visible), await caseFilter(ctx, filters)))
    .groupBy(
      sql`floor(${lon} / 360 * ${cells})`,
      sql`floor(asinh(tan(radians(${onSquare}))) / (2 * pi()) * ${cells})`,
    )
    // So that the same cases always join into the same clusters, in the same order for the keyboard.
    .orderBy(sql`max(${lat}) desc`, sql`min(${lon})`);

  const clusters = joinNeighbours(found, zoom);
  const single = clusters.filter((one) => one.count === 1).map(({ code }) => code);
  const { id, configuration, code, name, status } = cases;
  const pins = await ctx.db
    .select({ id, configuration, code, name, status })
    .from(cases)
    .where(inArray(code, single));
  const byCode = new Map(pins.map((pin) => [pin.code, pin]));
  return { clusters: clusters.map(({ code, ...one }) => ({ ...one, case: byCode.get(code) })) };
}
