import { forgetNavigation, noteNavigation } from "./shell/late-address.ts";

/** Next looks for this name in this file. */
export const onRouterTransitionStart = noteNavigation;

// Back can revive a page that a full page load had left.
addEventListener("pageshow", ({ persisted }) => persisted && forgetNavigation());
