import { areaText, maxLatitude, maxZoom } from "@fieldcase/core";
import { EmptyState, Notice } from "@fieldcase/ui";
import { type Camera, WorldMap } from "@fieldcase/ui/map";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { MapPinOff } from "lucide-react";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import { Loaded } from "../shell/loaded.tsx";
import { useLateParams, useParam } from "../shell/url-state.ts";
import type { Filters } from "./filters.ts";
import { Marker } from "./marker.tsx";
import { BadFilter, isBadFilter, NoCases } from "./no-cases.tsx";

export function CaseMap({ filters }: { filters: Filters }): ReactNode {
  const extent = useQuery(
    trpc.map.extent.queryOptions(filters, { placeholderData: keepPreviousData }),
  );
  if (isBadFilter(extent.error)) return <BadFilter />;
  return (
    <Loaded query={extent}>
      {({ located, unlocated, area, tiles }) => {
        if (located + unlocated === 0) return <NoCases filters={filters} />;
        if (!area) {
          return (
            <EmptyState icon={MapPinOff} title="None of these cases has a location">
              A case stands on the map once a location or a shape is among its answers.
            </EmptyState>
          );
        }
        return (
          <div className="grid gap-2">
            <Clusters filters={filters} area={area} tiles={tiles} />
            <p role="status" className="text-muted">
              {count(located, "case")} on the map
              {unlocated > 0 && `, and ${unlocated.toLocaleString("en")} without a location`}
            </p>
          </div>
        );
      }}
    </Loaded>
  );
}

type Extent = Outputs["map"]["extent"];
type Props = { filters: Filters; area: NonNullable<Extent["area"]>; tiles: Extent["tiles"] };

function Clusters({ filters, area, tiles }: Props) {
  const [view, setView] = useState({ visible: "", zoom: 0 });
  const setParamsLate = useLateParams();
  const { data, error } = useQuery(
    trpc.map.clusters.queryOptions(
      { ...filters, ...view },
      { enabled: view.visible !== "", placeholderData: keepPreviousData },
    ),
  );
  return (
    <>
      {error && <Notice tone="warning">The markers may be out of date. {errorText(error)}</Notice>}
      <WorldMap
        label="Map of cases"
        all={area}
        start={cameraFrom(useParam("at"))}
        tiles={tiles}
        onRest={({ lat, lon, zoom }, visible) => {
          // Rounded down, so that markers never stand closer than the server has allowed for.
          setView({ visible: areaText(visible), zoom: Math.floor(zoom + 0.001) });
          setParamsLate({ at: `${lat.toFixed(6)},${lon.toFixed(6)},${zoom.toFixed(2)}` });
        }}
      >
        {(map) =>
          data?.clusters.map((cluster) => (
            <Marker key={cluster.case?.id ?? areaText(cluster.area)} cluster={cluster} map={map} />
          ))
        }
      </WorldMap>
    </>
  );
}

function cameraFrom(text: string | undefined): Camera | undefined {
  const [lat = 0, lon = 0, zoom = -1] = text?.split(",").map(Number) ?? [];
  const fits = Math.abs(lat) <= maxLatitude && Math.abs(lon) <= 180 && zoom >= 0 && zoom <= maxZoom;
  return fits ? { lat, lon, zoom } : undefined;
}
