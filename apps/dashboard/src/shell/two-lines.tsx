import type { ReactNode } from "react";

/** A table cell's name, with a quieter line beneath. */
export function TwoLines({ title, detail }: { title: ReactNode; detail?: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 max-w-full">
      <div className="line-clamp-2 font-medium">
        <bdi>{title}</bdi>
      </div>
      {detail && <div className="truncate text-muted text-xs">{detail}</div>}
    </div>
  );
}
