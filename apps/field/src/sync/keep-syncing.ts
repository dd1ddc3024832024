import type { Progress, SyncReport } from "@fieldcase/client";
import { useSyncExternalStore } from "react";
import { client } from "../device/client.ts";

export type SyncState = {
  isRunning: boolean;
  progress?: Progress;
  /** What stopped the last one. */
  error?: unknown;
  /** When the last complete one ended. */
  doneAt?: string;
};

const pause = 60_000;
const listeners = new Set<() => void>();
let state: SyncState = { isRunning: false };
let again: { force: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function publish(change: Partial<SyncState>): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useSyncState(): SyncState {
  return useSyncExternalStore(subscribe, () => state);
}

/** Syncs now, or once more after the one that is running. `force` passes over the back-off. */
export async function sync({ force = false } = {}): Promise<void> {
  if (state.isRunning) {
    again = { force: force || Boolean(again?.force) };
    return;
  }
  clearTimeout(timer);
  publish({ isRunning: true });
  const report = await client
    .sync({ force, onProgress: (progress) => publish({ progress }) })
    .catch((error: unknown): Partial<Omit<SyncReport, "error">> & { error: unknown } => ({
      error,
    }));
  publish({
    isRunning: false,
    progress: undefined,
    error: report.outcome === "sign_in_required" ? undefined : report.error,
    ...(report.outcome === "done" && { doneAt: new Date().toISOString() }),
  });

  const wait = report.retryAt ? Math.max(report.retryAt.getTime() - Date.now(), 1000) : pause;
  timer = setTimeout(() => navigator.onLine && sync(), Math.min(wait, pause));
  const next = again;
  again = undefined;
  if (next) await sync(next);
}

export function keepSyncing(): void {
  addEventListener("online", () => sync({ force: true }));
  // Going offline fails a sync at once, which says so. Leaving the app may be the last chance.
  addEventListener("offline", () => sync({ force: true }));
  document.addEventListener("visibilitychange", () => sync());
  void sync({ force: true });
}
