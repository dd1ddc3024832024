import type { Position } from "./findable.ts";

export type Area = { west: number; south: number; east: number; north: number };

export type Cluster = Position & { count: number; area: Area };

/** Web Mercator ends here, which makes the world a square. */
export const maxLatitude = 85.0511;
export const maxZoom = 19;

/** The world's width in pixels, as XYZ tiles count zoom levels. */
export function worldSize(zoom: number): number {
  return 256 * 2 ** zoom;
}

/** A place on the Web Mercator square, from 0 to 1 eastward and southward. */
export function project({ lat, lon }: Position): [x: number, y: number] {
  const angle = (Math.max(-maxLatitude, Math.min(maxLatitude, lat)) * Math.PI) / 180;
  return [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan(angle)) / (2 * Math.PI)];
}

export function unproject([x, y]: [number, number]): Position {
  const lat = (Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180) / Math.PI;
  return { lat, lon: (x - 0.5) * 360 };
}

const markerDistance = 48;

/** Joins clusters whose markers would cover each other. The larger one keeps its place. */
export function joinNeighbours<One extends Cluster>(clusters: One[], zoom: number): One[] {
  const reach = markerDistance / worldSize(zoom);
  const kept: { x: number; y: number; cluster: One }[] = [];
  for (const cluster of clusters.toSorted((a, b) => b.count - a.count)) {
    const [x, y] = project(cluster);
    const near = kept.find((one) => Math.abs(one.x - x) < reach && Math.abs(one.y - y) < reach);
    if (!near) kept.push({ x, y, cluster });
    else {
      const { count, area } = near.cluster;
      near.cluster = {
        ...near.cluster,
        count: count + cluster.count,
        area: {
          west: Math.min(area.west, cluster.area.west),
          south: Math.min(area.south, cluster.area.south),
          east: Math.max(area.east, cluster.area.east),
          north: Math.max(area.north, cluster.area.north),
        },
      };
    }
  }
  return kept.map(({ cluster }) => cluster);
}

/** `west,south,east,north`, the order of a GeoJSON bounding box. */
export function areaText({ west, south, east, north }: Area): string {
  return [west, south, east, north].map((degrees) => Number(degrees.toFixed(7))).join(",");
}

export function parseArea(text: string): Area | undefined {
  const parts = text.split(",").map((part) => (part.trim() ? Number(part) : Number.NaN));
  const [west = 0, south = 0, east = 0, north = 0] = parts;
  const fits = -180 <= west && west <= east && east <= 180;
  if (parts.length !== 4 || !fits || !(-90 <= south && south <= north && north <= 90)) return;
  return { west, south, east, north };
}
