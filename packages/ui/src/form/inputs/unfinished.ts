import { useEffect, useSyncExternalStore } from "react";

const listeners = new Set<() => void>();
let count = 0;

function add(change: 1 | -1): void {
  count += change;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** For an input that holds something which is not yet an answer, and which goes if the form does. */
export function useUnfinished(isUnfinished: boolean): void {
  useEffect(() => {
    if (!isUnfinished) return undefined;
    add(1);
    return () => add(-1);
  }, [isUnfinished]);
}

/** Whether a photo on this page has not been added, or a position not yet found. */
export function useHasUnfinished(): boolean {
  return useSyncExternalStore(subscribe, () => count > 0);
}
