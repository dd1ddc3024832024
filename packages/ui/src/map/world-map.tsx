import { type Area, maxZoom, type Position } from "@fieldcase/core";
import { Maximize, Minus, Plus } from "lucide-react";
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useId,
  useRef,
} from "react";
import { Button } from "../controls/button.tsx";
import { type Camera, cameraFor, cameraOf, pixelOf, type Size, visibleArea } from "./camera.ts";
import { Countries } from "./countries.tsx";
import { Locator } from "./locator.tsx";
import { ScaleBar } from "./scale-bar.tsx";
import { Tiles } from "./tiles.tsx";
import { useView } from "./use-view.ts";

export type { Camera };

export type MapHandle = {
  /** Where a place is in the map's box; undefined out of view. */
  locate(position: Position): { left: number; top: number } | undefined;
  /** False for a single point, and at the closest zoom. */
  canZoomInto(area: Area): boolean;
  zoomInto(area: Area): void;
};

type Props = {
  label: string;
  /** What "Show all" shows, and what is shown first without a `start`. */
  all: Area;
  start?: Camera;
  tiles?: { url: string; attribution: string } | null;
  /** Called when the map has come to rest. */
  onRest(camera: Camera, visible: Area): void;
  /** The markers. */
  children(map: MapHandle): ReactNode;
};

const restMs = 150;
const step = 100;
const pans: Record<string, [number, number]> = {
  ArrowLeft: [-step, 0],
  ArrowRight: [step, 0],
  ArrowUp: [0, -step],
  ArrowDown: [0, step],
};
const zooms: Record<string, number> = { "+": 1, "=": 1, "-": -1 };

export function WorldMap({ label, all, start, tiles, onRest, children }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const hint = useId();
  const showAll = (size: Size) => cameraFor(all, size, 16);
  const { view, steering } = useView(box, (size) => start ?? showAll(size));

  const rest = useEffectEvent(onRest);
  useEffect(() => {
    const timer = view && setTimeout(() => rest(cameraOf(view), visibleArea(view)), restMs);
    return () => clearTimeout(timer);
  }, [view]);

  function steer(event: KeyboardEvent) {
    const [pan, levels] = [pans[event.key], zooms[event.key]];
    if (event.ctrlKey || event.metaKey || event.altKey || !(pan || levels)) return;
    event.preventDefault();
    // The marker that has the focus may be gone after the move.
    box.current?.focus();
    if (pan) steering?.panBy(...pan);
    if (levels) steering?.zoomBy(levels);
  }

  const markers =
    view &&
    children({
      locate(position) {
        const { left, top } = pixelOf(view, position);
        const isInside = left > -1 && top > -1 && left < view.width + 1 && top < view.height + 1;
        return isInside ? { left, top } : undefined;
      },
      canZoomInto: ({ west, south, east, north }) =>
        (west < east || south < north) && cameraOf(view).zoom < maxZoom - 0.001,
      zoomInto(area) {
        box.current?.focus();
        steering?.lookAt((size) => cameraFor(area, size));
        // An area as large as the view fits at this very zoom.
        if (cameraFor(area, view).zoom <= cameraOf(view).zoom) steering?.zoomBy(1);
      },
    });

  return (
    <div className="relative isolate h-[max(24rem,calc(100dvh-17rem))]">
      <div className="absolute end-2 top-2 z-20 grid gap-1">
        <Button icon={Plus} aria-label="Zoom in" onClick={() => steering?.zoomBy(1)} />
        <Button icon={Minus} aria-label="Zoom out" onClick={() => steering?.zoomBy(-1)} />
        <Button icon={Maximize} aria-label="Show all" onClick={() => steering?.lookAt(showAll)} />
      </div>
      <div
        ref={box}
        role="application"
        aria-label={label}
        aria-describedby={hint}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is steered by keys
        tabIndex={0}
        onKeyDown={steer}
        className="relative size-full cursor-grab touch-none select-none overflow-clip rounded-lg border bg-info-soft"
      >
        {view && <Countries view={view} />}
        {view && tiles && <Tiles view={view} url={tiles.url} />}
        {view && !tiles && <Locator view={view} />}
        {markers}
      </div>
      <div className="pointer-events-none absolute inset-x-2 bottom-2 flex items-end justify-between gap-2 text-muted text-xs">
        {view && <ScaleBar view={view} />}
        <span className="rounded bg-surface px-1.5">
          {tiles?.attribution ?? "Borders: Natural Earth"}
        </span>
      </div>
      <p id={hint} className="sr-only">
        The arrow keys move the map, plus and minus zoom, and Tab goes through the markers.
      </p>
    </div>
  );
}
