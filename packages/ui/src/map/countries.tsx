import { geoBounds, geoGraticule, geoMercator, geoPath } from "d3-geo";
import { type ReactNode, useEffect, useState } from "react";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import { type View, visibleArea } from "./camera.ts";

// Natural Earth's borders, bundled. The finer ones are fetched only by those who zoom in.
const atlases = {
  coarse: () => import("world-atlas/countries-110m.json"),
  fine: () => import("world-atlas/countries-50m.json"),
};

async function loadCountries(detail: keyof typeof atlases) {
  const atlas: unknown = (await atlases[detail]()).default;
  const world = atlas as Topology<{ countries: GeometryCollection }>;
  const { features } = feature(world, world.objects.countries);
  return features.map((shape) => ({ shape, bounds: geoBounds(shape) }));
}

type Country = Awaited<ReturnType<typeof loadCountries>>[number];

export function Countries({ view }: { view: View }): ReactNode {
  const detail = view.k > 4096 ? "fine" : "coarse";
  const [loaded, setLoaded] = useState<Partial<Record<typeof detail, Country[]>>>({});
  const isMissing = !loaded[detail];
  useEffect(() => {
    if (!isMissing) return;
    loadCountries(detail).then(
      (countries) => setLoaded((before) => ({ ...before, [detail]: countries })),
      // Offline, the markers still stand on the grid.
      () => {},
    );
  }, [detail, isMissing]);

  const { k, x, y, width, height } = view;
  const draw = geoPath(
    geoMercator()
      .scale(k / (2 * Math.PI))
      .translate([x + k / 2, y + k / 2])
      .clipExtent([
        [-2, -2],
        [width + 2, height + 2],
      ]),
  );
  const area = visibleArea(view);
  const inView = (loaded[detail] ?? loaded.coarse ?? loaded.fine ?? []).filter(
    ({ bounds: [[west, south], [east, north]] }) =>
      south <= area.north &&
      north >= area.south &&
      // West lies east of east in a country that crosses the date line.
      (west > east || (west <= area.east && east >= area.west)),
  );
  // Far from any border, only the grid shows that the map moves.
  const step = 360 / 2 ** Math.round(Math.log2(k / 128));
  const grid = geoGraticule()
    .extent([
      [area.west, area.south],
      [area.east, area.north],
    ])
    .stepMinor([step, step])
    .precision(Math.min(2.5, step));

  return (
    <svg aria-hidden className="absolute inset-0 size-full stroke-line-strong">
      <path
        className="fill-canvas"
        d={draw({ type: "FeatureCollection", features: inView.map(({ shape }) => shape) }) ?? ""}
      />
      <path className="fill-none opacity-30" d={draw(grid()) ?? ""} />
    </svg>
  );
}
