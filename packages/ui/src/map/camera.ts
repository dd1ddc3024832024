import { type Area, maxZoom, type Position, project, unproject, worldSize } from "@fieldcase/core";

/** The place in the middle of the map, and how closely it is looked at. */
export type Camera = Position & { zoom: number };

export type Size = { width: number; height: number };

/** The world as a square of `k` pixels, whose top left corner is at `x` and `y` in the map's box. */
export type View = Size & { k: number; x: number; y: number };

export function viewFrom(camera: Camera, size: Size): View {
  const k = worldSize(camera.zoom);
  const [x, y] = project(camera);
  return { ...size, k, x: size.width / 2 - x * k, y: size.height / 2 - y * k };
}

export function cameraOf(view: View): Camera {
  return { ...placeAt(view, view.width / 2, view.height / 2), zoom: Math.log2(view.k / 256) };
}

export function pixelOf({ k, x, y }: View, position: Position): { left: number; top: number } {
  const [east, south] = project(position);
  return { left: x + east * k, top: y + south * k };
}

function placeAt({ k, x, y }: View, left: number, top: number): Position {
  return unproject([(left - x) / k, (top - y) / k]);
}

export function visibleArea(view: View): Area {
  const from = placeAt(view, 0, 0);
  const to = placeAt(view, view.width, view.height);
  // The poles lie beyond the square, and what stands there is drawn on its edge.
  return {
    west: Math.max(-180, from.lon),
    east: Math.min(180, to.lon),
    north: from.lat > 85 ? 90 : from.lat,
    south: to.lat < -85 ? -90 : to.lat,
  };
}

/** Shows all of an area, with room for the markers on its edge. */
export function cameraFor(area: Area, { width, height }: Size, closest = maxZoom): Camera {
  const [left, top] = project({ lon: area.west, lat: area.north });
  const [right, bottom] = project({ lon: area.east, lat: area.south });
  const k = 0.7 * Math.min(width / (right - left), height / (bottom - top));
  const zoom = Math.max(0, Math.min(closest, Math.floor(Math.log2(k / 256))));
  return { ...unproject([(left + right) / 2, (top + bottom) / 2]), zoom };
}
