import type { ReactNode } from "react";

/** Decoration for a name that stands beside it. */
export function Avatar({ name }: { name: string }): ReactNode {
  const initials = name.split(/\s+/, 2).map((word) => [...word][0]);
  return (
    <span
      aria-hidden
      data-initials={initials.join("")}
      className="grid size-6 shrink-0 place-items-center rounded-full border bg-hover font-semibold text-[10px] text-muted uppercase before:content-[attr(data-initials)]"
    />
  );
}
