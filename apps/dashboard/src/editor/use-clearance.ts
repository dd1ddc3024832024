import { type RefCallback, useCallback } from "react";

/** For what covers the foot of the window: a field that gets the focus scrolls clear of it. */
export function useClearance(): RefCallback<HTMLElement> {
  return useCallback((cover) => {
    if (!cover) return;
    const { style } = document.documentElement;
    // The cover's own buttons can never get clear of it, and the page would scroll in trying.
    const pad = (): void => {
      const isInside = cover.contains(document.activeElement);
      style.scrollPaddingBottom = isInside ? "" : `${cover.offsetHeight + 16}px`;
    };
    const observer = new ResizeObserver(pad);
    observer.observe(cover);
    addEventListener("focusin", pad);
    return () => {
      observer.disconnect();
      removeEventListener("focusin", pad);
      style.scrollPaddingBottom = "";
    };
  }, []);
}
