import type { ReactNode } from "react";
import { cameraOf, type View } from "./camera.ts";

const equatorMetres = 40_075_017;

export function ScaleBar({ view }: { view: View }): ReactNode {
  const perPixel = (equatorMetres * Math.cos((cameraOf(view).lat * Math.PI) / 180)) / view.k;
  const most = 110 * perPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((times) => times * power <= most) ?? 1);
  return (
    <div
      className="box-content shrink-0 whitespace-nowrap border-muted border-x border-b bg-surface text-center"
      style={{ width: metres / perPixel }}
    >
      {metres < 1000 ? `${metres} m` : `${metres / 1000} km`}
    </div>
  );
}
