import { maxZoom, worldSize } from "@fieldcase/core";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import { type Camera, type Size, type View, viewFrom } from "./camera.ts";

export type Steering = {
  lookAt(camera: (size: Size) => Camera): void;
  zoomBy(levels: number): void;
  panBy(right: number, down: number): void;
};

/** Follows dragging, pinching and the wheel on an element. */
export function useView(
  box: RefObject<HTMLDivElement | null>,
  start: (size: Size) => Camera,
): { view?: View; steering?: Steering } {
  const [view, setView] = useState<View>();
  const [steering, setSteering] = useState<Steering>();
  const startCamera = useEffectEvent(start);

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const target = select(element);
    const size = () => ({ width: element.clientWidth, height: element.clientHeight });
    const gestures = zoom<HTMLDivElement, unknown>()
      .scaleExtent([worldSize(0), worldSize(maxZoom)])
      .translateExtent([
        [0, 0],
        [1, 1],
      ])
      .clickDistance(4)
      .on("zoom", ({ transform: { k, x, y } }: D3ZoomEvent<HTMLDivElement, unknown>) =>
        setView({ ...size(), k, x, y }),
      );
    const controls: Steering = {
      lookAt(camera) {
        const { k, x, y } = viewFrom(camera(size()), size());
        gestures.transform(target, zoomIdentity.translate(x, y).scale(k));
        // Only a relative move is held to the world's edges.
        controls.panBy(0, 0);
      },
      zoomBy: (levels) => gestures.scaleBy(target, 2 ** levels),
      panBy(right, down) {
        const { k } = zoomTransform(element);
        gestures.translateBy(target, -right / k, -down / k);
      },
    };
    target.call(gestures);
    controls.lookAt(startCamera);
    setSteering(controls);
    let before = size();
    // What was in the middle stays there when a phone is turned.
    const resizing = new ResizeObserver(() => {
      const now = size();
      controls.panBy((before.width - now.width) / 2, (before.height - now.height) / 2);
      before = now;
    });
    resizing.observe(element);
    return () => {
      resizing.disconnect();
      target.on(".zoom", null);
    };
  }, [box]);

  return { view, steering };
}
