import { clsx } from "clsx";
import { type ReactNode, useEffect, useRef, useState } from "react";

/**
 * On a narrow screen, stays at the top once its place has scrolled away. `position: sticky` would
 * hold only within the element around it, which is the page's to choose.
 */
export function Pinned({ children }: { children: ReactNode }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const [passed, setPassed] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setPassed((entries.at(-1)?.boundingClientRect.top ?? 0) < 0),
      { threshold: [0, 1] },
    );
    if (place.current) observer.observe(place.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={place} className="relative min-w-0 max-lg:h-12">
      <div
        className={clsx(
          "inset-x-0 top-0 bg-surface max-lg:z-10",
          passed ? "max-lg:fixed max-lg:px-4 max-lg:pb-1.5 max-lg:shadow-sm" : "max-lg:absolute",
        )}
      >
        {children}
      </div>
    </div>
  );
}
