import type { Pointer } from "@fieldcase/core";
import { isWithin } from "./values/faults.ts";

/** Tells the stand-in for a part that is not rendered yet to render it at once. */
export const revealEvent = "reveal";

/** Scrolls to an answer and focuses it, or else the nearest field around it. */
export function focusAnswer(path: Pointer): void {
  whenLaidOut(() => {
    reveal((standIn) => isWithin(path, standIn.dataset.lazy ?? ""));
    const target = inForm("[data-answer]").findLast(({ dataset }) =>
      isWithin(path, dataset.answer ?? ""),
    );
    if (!target) return;
    scrollTo(target, target.offsetHeight > innerHeight / 2 ? "start" : "center");
    focusFirst(target);
  });
}

/** Goes to the headings above a top-level field. No input is focused, so no keyboard opens. */
export function focusBlock(path: Pointer): void {
  whenLaidOut(() => {
    const block = inForm("[data-block]").find(({ dataset }) => dataset.block === path);
    if (!block) return;
    scrollTo(block, "start");
    focusItself(block);
  });
}

/** Never at once, as React cannot render from within an effect, which the caller may be. */
function whenLaidOut(act: () => void): void {
  if (inForm("[data-partial]").length > 0) requestAnimationFrame(() => whenLaidOut(act));
  else queueMicrotask(act);
}

export function inForm(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(`[data-case-form] ${selector}`)];
}

export function focusFirst(within: Element | null | undefined): void {
  if (!(within instanceof HTMLElement)) return;
  const [first] = tabStops(within);
  if (first) first.focus();
  else focusItself(within);
}

export function focusLast(within: HTMLElement | null): void {
  const last = within && tabStops(within).at(-1);
  if (last && revealOnce((standIn) => standIn === last)) focusLast(within);
  else if (last) last.focus();
  else focusFirst(within);
}

function tabStops(within: HTMLElement): HTMLElement[] {
  const stops = within.querySelectorAll<HTMLElement>(
    ":is(input, textarea, select, button, a[href], [data-lazy]):not(:disabled, [hidden])",
  );
  // Of radio buttons, Tab stops at the one that is chosen.
  return [...stops].filter(
    (stop) =>
      !stop.matches("[type=radio]:not(:checked)") ||
      !stop.closest("[data-answer]")?.querySelector(":checked"),
  );
}

function focusItself(element: HTMLElement): void {
  element.tabIndex = -1;
  element.style.outline = "none";
  element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  element.focus({ preventScroll: true });
}

/** Renders what comes into view as well, whose true height would otherwise push the target away. */
function scrollTo(target: HTMLElement, block: ScrollLogicalPosition): void {
  do target.scrollIntoView({ block, behavior: "instant" });
  while (revealOnce(isNearScreen));
}

function isNearScreen(element: HTMLElement): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > -innerHeight && top < innerHeight && bottom > top;
}

function reveal(isWanted: (standIn: HTMLElement) => boolean): void {
  if (revealOnce(isWanted)) reveal(isWanted);
}

/** Says whether anything was rendered, which may hold stand-ins of its own. */
function revealOnce(isWanted: (standIn: HTMLElement) => boolean): boolean {
  const standIns = inForm("[data-lazy]").filter(isWanted);
  for (const standIn of standIns) standIn.dispatchEvent(new Event(revealEvent));
  return standIns.some((standIn) => !standIn.isConnected);
}
