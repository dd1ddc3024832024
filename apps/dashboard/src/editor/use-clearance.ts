import { type RefCallback, useCallback } from "react";

/**
 * Sets `--clearance` to what an element covers of the window's foot, for the fields' scroll margin.
 * As the page's scroll padding, it would make the page scroll for the cover's own buttons.
 */
export function useClearance(): RefCallback<HTMLElement> {
  return useCallback((cover) => {
    if (!cover) return;
    const observer = new ResizeObserver(() => {
      cover.parentElement?.style.setProperty("--clearance", `${cover.offsetHeight + 16}px`);
    });
    observer.observe(cover);
    return () => observer.disconnect();
  }, []);
}
