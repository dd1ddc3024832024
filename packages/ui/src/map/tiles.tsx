import type { ReactNode } from "react";
import type { View } from "./camera.ts";

/** An XYZ server's pictures. Where one is missing, the borders beneath show. */
export function Tiles({ view, url }: { view: View; url: string }): ReactNode {
  const z = Math.max(0, Math.round(Math.log2(view.k / 256)));
  const side = view.k / 2 ** z;
  const across = (start: number, length: number) => {
    const first = Math.max(0, Math.floor(-start / side));
    const end = Math.min(2 ** z, Math.ceil((length - start) / side));
    return Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
  };
  return across(view.x, view.width).flatMap((x) =>
    across(view.y, view.height).map((y) => (
      <img
        key={`${z}/${x}/${y}`}
        src={url.replaceAll("{z}", `${z}`).replaceAll("{x}", `${x}`).replaceAll("{y}", `${y}`)}
        alt=""
        draggable={false}
        // Tile servers ask who is calling, and must not learn the page's filters.
        referrerPolicy="strict-origin"
        onError={({ currentTarget }) => currentTarget.toggleAttribute("hidden", true)}
        className="absolute max-w-none"
        style={{
          left: Math.floor(view.x + x * side),
          top: Math.floor(view.y + y * side),
          width: Math.ceil(side),
          height: Math.ceil(side),
        }}
      />
    )),
  );
}
