import type { Shelf } from "./draft-slot.ts";

/** Local storage is synchronous, so a draft can still be written while the page is closing. */
export function browserShelf(): Shelf | undefined {
  try {
    return localStorage;
  } catch {
    // The browser's settings forbid it.
    return undefined;
  }
}
