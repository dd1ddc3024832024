import type { ReactNode } from "react";

const widths = ["38%", "52%", "30%", "45%", "35%"];

/** Stands in for rows that are on their way. */
export function Skeleton(): ReactNode {
  return (
    <div role="progressbar" aria-label="Loading" className="divide-y rounded-lg border">
      {widths.map((width) => (
        <div key={width} className="flex justify-between p-4 motion-safe:animate-pulse">
          <span className="h-3 rounded-full bg-hover" style={{ width }} />
          <span className="h-3 w-16 rounded-full bg-hover" />
        </div>
      ))}
    </div>
  );
}
