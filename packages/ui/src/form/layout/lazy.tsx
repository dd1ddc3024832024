import type { Pointer } from "@fieldcase/core";
import {
  type FocusEvent,
  type ReactNode,
  startTransition,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { focusFirst, focusLast, revealEvent } from "../focus-answer.ts";

/** So many questions of a list are rendered at once: several screens, and all of a short form. */
export const renderedAtOnce = 24;

const remPerQuestion = 5.5;

type Props = {
  path: Pointer;
  questions: number;
  eager: boolean;
  /** The labels within, so that the browser's own search finds them. */
  text?: string;
  children: ReactNode;
};

/** Renders its children once they near the screen or Tab reaches them, and then keeps them. */
export function Lazy({ path, questions, eager, text, children }: Props): ReactNode {
  const [rendered, setRendered] = useState(eager);
  if (eager && !rendered) setRendered(true);
  const frame = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const standIn = frame.current?.firstElementChild;
    if (rendered || !standIn) return;
    const observer = new IntersectionObserver(
      // As a transition, which gives way to a keystroke.
      (entries) =>
        entries.some((entry) => entry.isIntersecting) && startTransition(() => setRendered(true)),
      { rootMargin: "100% 0px" },
    );
    observer.observe(standIn);
    const reveal = (): void => flushSync(() => setRendered(true));
    standIn.addEventListener(revealEvent, reveal);
    return () => {
      observer.disconnect();
      standIn.removeEventListener(revealEvent, reveal);
    };
  }, [rendered]);

  function passFocusOn({ currentTarget, relatedTarget }: FocusEvent): void {
    const position = relatedTarget ? currentTarget.compareDocumentPosition(relatedTarget) : 0;
    flushSync(() => setRendered(true));
    if (position & Node.DOCUMENT_POSITION_FOLLOWING) focusLast(frame.current);
    else focusFirst(frame.current);
  }

  return (
    <div ref={frame}>
      {rendered ? (
        children
      ) : (
        // biome-ignore lint/a11y/noStaticElementInteractions: it never keeps the focus
        <div
          data-lazy={path}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: Tab must not skip what it stands for
          tabIndex={0}
          onFocus={passFocusOn}
          style={{ height: `${Math.max(questions, 1) * remPerQuestion}rem` }}
          className="wrap-anywhere overflow-clip whitespace-pre-line text-muted leading-22 [content-visibility:auto] [overflow-anchor:none]"
        >
          {text}
        </div>
      )}
    </div>
  );
}
