/**
 * Next takes any change of the address for a navigation, and drops the one that is under way. So a
 * change that comes from a timer or a reply, rather than from a click, has to go through here.
 */

/** The address of the page that a link is leading away from. */
let leaving: string | undefined;

export function noteNavigation(to: string, kind: "push" | "replace" | "traverse"): void {
  const stays = kind === "traverse" || new URL(to, location.href).href === location.href;
  leaving = stays ? undefined : location.href;
}

/** For when the user has chosen to stay after all. */
export function forgetNavigation(): void {
  leaving = undefined;
}

export function replaceAddressLate(address: string): void {
  const isLeaving = leaving === location.href;
  // Next overlooks a change that carries its own state, and Back still finds the new address.
  history.replaceState(isLeaving ? history.state : null, "", address);
  leaving = isLeaving ? location.href : undefined;
}
