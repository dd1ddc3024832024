import type { Pointer } from "@fieldcase/core";
import { useEffect, useState } from "react";
import { inForm } from "../focus-answer.ts";

/** The top-level field that has the focus, or if that is off screen, the one being read. */
export function useCurrentBlock(): Pointer | undefined {
  const [current, setCurrent] = useState<Pointer>();
  useEffect(() => {
    let frame = 0;
    function look(): void {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() =>
        setCurrent((focusedBlock() ?? readBlock())?.dataset.block),
      );
    }
    look();
    // Captured, as scrolling does not bubble, and any element around the form may be what scrolls.
    document.addEventListener("scroll", look, { capture: true, passive: true });
    document.addEventListener("focusin", look);
    return () => {
      cancelAnimationFrame(frame);
      document.removeEventListener("scroll", look, { capture: true });
      document.removeEventListener("focusin", look);
    };
  }, []);
  return current;
}

function focusedBlock(): HTMLElement | undefined {
  const focused = document.activeElement;
  const block = focused?.closest<HTMLElement>("[data-block]");
  if (!focused || !block) return undefined;
  const { top, bottom } = focused.getBoundingClientRect();
  return bottom > 0 && top < innerHeight ? block : undefined;
}

function readBlock(): HTMLElement | undefined {
  return inForm("[data-block]").find(
    (block) => block.getBoundingClientRect().bottom > innerHeight / 4,
  );
}
