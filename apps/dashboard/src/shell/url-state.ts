import { usePathname, useSearchParams } from "next/navigation";
import { forgetNavigation, replaceAddressLate } from "./late-address.ts";

type Changes = Record<string, string | undefined>;

/** Filters and tabs live in the address, so that a view can be reloaded, shared and gone back to. */
export function useParam(name: string): string | undefined {
  return useSearchParams().get(name) || undefined;
}

/** This page's address with some parameters changed; an empty one is left out. */
export function withParams(search: string, changes: Changes): string {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return params.size > 0 ? `${location.pathname}?${params}` : location.pathname;
}

/** Next follows the History API, so this needs no round trip. */
export function setParams(changes: Changes, entry: "push" | "replace" = "push"): void {
  forgetNavigation();
  history[`${entry}State`](null, "", withParams(location.search, changes));
}

/** `setParams` for a timer, which may fire when the user has already asked for another page. */
export function useLateParams(): (changes: Changes) => void {
  const page = usePathname();
  return (changes) => {
    if (location.pathname === page) replaceAddressLate(withParams(location.search, changes));
  };
}
