import { areaText } from "@fieldcase/core";
import type { MapHandle } from "@fieldcase/ui/map";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Outputs } from "../api/trpc.ts";
import { casePath, caseTitle } from "../cases/case.ts";
import { CaseStatusBadge } from "../cases/case-status.tsx";
import { count } from "../shell/count.ts";
import { setParams } from "../shell/url-state.ts";

type Cluster = Outputs["map"]["clusters"]["clusters"][number];

const centred = "-translate-1/2 absolute grid place-items-center rounded-full";
const compact = new Intl.NumberFormat("en", { notation: "compact" });

export function Marker({ cluster, map }: { cluster: Cluster; map: MapHandle }): ReactNode {
  const place = map.locate(cluster);
  if (!place) return null;

  if (cluster.case) {
    return (
      <Link
        href={casePath(cluster.case)}
        prefetch={false}
        draggable={false}
        aria-label={caseTitle(cluster.case)}
        className={`${centred} group size-7 hover:z-10 focus-visible:z-10`}
        style={place}
      >
        <span className="size-4 rounded-full border-2 border-surface bg-accent shadow" />
        <span className="absolute bottom-full mb-1 hidden w-max max-w-56 justify-items-start gap-1 rounded-md border bg-surface p-2 shadow-lg group-hover:grid group-focus-visible:grid">
          <bdi className="wrap-anywhere line-clamp-2 font-medium">{caseTitle(cluster.case)}</bdi>
          <CaseStatusBadge status={cluster.case.status} />
        </span>
      </Link>
    );
  }

  // Cases a few steps apart stay one marker at any zoom, so they are listed instead.
  const isOnePlace = !map.canZoomInto(cluster.area);
  const list = () => setParams({ view: undefined, at: undefined, area: areaText(cluster.area) });
  return (
    <button
      type="button"
      aria-label={`${count(cluster.count, "case")}: ${isOnePlace ? "list them" : "zoom in"}`}
      onClick={isOnePlace ? list : () => map.zoomInto(cluster.area)}
      className={`${centred} h-8 min-w-8 bg-accent px-1.5 font-medium text-on-accent text-xs tabular-nums ring-4 ring-accent/25`}
      style={place}
    >
      {compact.format(cluster.count)}
    </button>
  );
}
