import type { Pointer } from "@fieldcase/core";
import { createContext, type ReactNode } from "react";

/** What a page puts beside answers, such as a reviewer's comments. */
export type Margin = {
  /** Items of a grid: a button stands at the answer's end, and `col-span-full` goes beneath it. */
  beside: (path: Pointer, label: string) => ReactNode;
  /** Questions that are shown even where they are unanswered. */
  pinned?: Pointer[];
};

export const MarginContext = createContext<Margin | undefined>(undefined);

export function isPinned(margin: Margin | undefined, path: Pointer | undefined): boolean {
  if (path === undefined || !margin?.pinned) return false;
  return margin.pinned.some((pinned) => pinned === path || pinned.startsWith(`${path}/`));
}
