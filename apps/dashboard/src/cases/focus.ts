/** Puts the keyboard and the screen reader on something that is read rather than operated. */
export function focusOn(element: HTMLElement | null, options?: FocusOptions): void {
  if (!element) return;
  element.tabIndex = -1;
  element.style.outline = "none";
  element.focus(options);
}

/** For when the control that had the focus has gone. Returns a way to call it off. */
export function rescueFocus(): () => void {
  // A dialog that closes gives the focus back in a timer, and has the first say.
  const timer = setTimeout(() => {
    if (document.activeElement !== document.body) return;
    focusOn(document.querySelector("h1"), { preventScroll: true });
  });
  return () => clearTimeout(timer);
}
