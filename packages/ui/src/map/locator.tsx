import type { ReactNode } from "react";
import { cameraOf, type View, viewFrom } from "./camera.ts";
import { Countries } from "./countries.tsx";

const size = { width: 112, height: 84 };

/** Close up, borders alone show nothing, so a small map says where in the world this is. */
export function Locator({ view }: { view: View }): ReactNode {
  const camera = cameraOf(view);
  if (camera.zoom < 8) return null;
  return (
    <div
      className="pointer-events-none absolute start-2 top-2 grid place-items-center overflow-clip rounded-md border border-line-strong bg-info-soft shadow-xs"
      style={size}
    >
      <Countries view={viewFrom({ ...camera, zoom: 2 }, size)} />
      <span className="relative size-2 border-2 border-accent" />
    </div>
  );
}
