import { type RefCallback, useCallback } from "react";

/** For what covers the foot of the window: a field that gets the focus scrolls clear of it. */
export function useClearance(): RefCallback<HTMLElement> {
  return useCallback((cover) => {
    if (!cover) return;
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() => {
      style.scrollPaddingBottom = `${cover.offsetHeight + 16}px`;
    });
    observer.observe(cover);
    return () => {
      observer.disconnect();
      style.scrollPaddingBottom = "";
    };
  }, []);
}
