import { type FocusEvent, useEffect, useRef, useState } from "react";

type Typing = {
  typing: boolean;
  setTyping: (typing: boolean) => void;
  onBlur: (event: FocusEvent) => void;
};

/**
 * Typing in a question ends when the focus leaves it. If a press took the focus, it ends on the
 * release: a fault that appeared in between would push the pressed button from under the pointer.
 */
export function useTyping(): Typing {
  const [typing, setTyping] = useState(false);
  const press = useRef<{ tookFocus: boolean }>(undefined);

  useEffect(() => {
    if (!typing) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    function begin(): void {
      press.current ??= { tookFocus: false };
    }
    function end(): void {
      if (press.current?.tookFocus) setTyping(false);
      press.current = undefined;
    }
    addEventListener("mousedown", begin, options);
    // A menu that the press opens may swallow the release.
    for (const event of ["mouseup", "keydown"]) addEventListener(event, end, options);
    return () => {
      listening.abort();
      press.current = undefined;
    };
  }, [typing]);

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (currentTarget.contains(relatedTarget)) return;
    if (press.current) press.current.tookFocus = true;
    else setTyping(false);
  }
  return { typing, setTyping, onBlur };
}
