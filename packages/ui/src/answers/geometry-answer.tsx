import type { JsonObject } from "@fieldcase/core";
import type { ReactNode } from "react";
import { describeGeometry, type Position, strokesIn } from "./location.ts";

const size = 100;

/** A shape in words and as a sketch, north up. */
export function GeometryAnswer({ geometry }: { geometry: JsonObject }): ReactNode {
  const outline = sketch(strokesIn(geometry));
  return (
    <div className="flex items-center gap-3">
      {outline && (
        <svg
          aria-hidden="true"
          viewBox={`-10 -10 ${size + 20} ${size + 20}`}
          className="size-16 shrink-0 rounded-md border bg-surface"
        >
          <path
            d={outline}
            strokeWidth={3}
            strokeLinecap="round"
            strokeLinejoin="round"
            className="fill-none stroke-accent"
          />
        </svg>
      )}
      <bdi>{describeGeometry(geometry)}</bdi>
    </div>
  );
}

/** Undefined for a single spot, which has no shape. */
function sketch(strokes: Position[][]): string | undefined {
  const positions = strokes.flat();
  const [west, east] = extent(positions.map(({ lon }) => lon));
  const [south, north] = extent(positions.map(({ lat }) => lat));
  // Meridians draw together towards the poles.
  const squeeze = Math.cos((((south + north) / 2) * Math.PI) / 180);
  const span = Math.max((east - west) * squeeze, north - south);
  if (!(span > 0)) return undefined;
  const place = (offset: number) => (size / 2 + (offset / span) * size).toFixed(1);
  const point = ({ lat, lon }: Position) =>
    `${place((lon - (west + east) / 2) * squeeze)} ${place((south + north) / 2 - lat)}`;
  // The empty last line makes a dot of a lone point.
  return strokes.map((stroke) => `M${stroke.map(point).join("L")}h0`).join("");
}

function extent(values: number[]): [number, number] {
  return [
    values.reduce((least, value) => Math.min(least, value), Infinity),
    values.reduce((most, value) => Math.max(most, value), -Infinity),
  ];
}
