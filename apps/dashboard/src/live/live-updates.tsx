import { WifiOff } from "lucide-react";
import { createContext, type ReactNode, use, useEffect, useReducer, useState } from "react";
import { queryClient, signInIfNeeded } from "../api/trpc.ts";
import { concerns } from "./concerns.ts";
import { stayConnected } from "./connection.ts";
import { createRefresher } from "./refresher.ts";

const CountPause = createContext<(change: 1 | -1) => void>(() => undefined);

/** Keeps the page as it is, for an act that ends the user's own session and has more to show. */
export function useLivePause(isPaused: boolean): void {
  const count = use(CountPause);
  useEffect(() => {
    if (!isPaused) return undefined;
    count(1);
    return () => count(-1);
  }, [isPaused, count]);
}

/** Keeps every query fresh but those with `meta: { live: false }`, and says when it cannot. */
export function LiveUpdates({ children }: { children: ReactNode }): ReactNode {
  const [pauses, count] = useReducer((sum: number, change: 1 | -1) => sum + change, 0);
  const [isLost, setLost] = useState(false);
  const isPaused = pauses > 0;

  useEffect(() => {
    if (isPaused) return undefined;
    const stop = new AbortController();
    const refresh = createRefresher(queryClient, stop.signal);
    stayConnected(stop.signal, {
      onNews(news) {
        setLost(false);
        for (const query of queryClient.getQueryCache().getAll()) {
          if (query.meta?.live !== false && concerns(news, query.queryKey)) refresh(query);
        }
      },
      onLost(error, failures) {
        signInIfNeeded(error);
        // One break is routine, as when a server is replaced.
        setLost(failures > 1);
      },
    });
    return () => stop.abort();
  }, [isPaused]);

  return (
    <CountPause value={count}>
      {children}
      <div aria-live="polite" className="pointer-events-none fixed inset-x-0 top-3 z-30 grid">
        {isLost && (
          <p className="mx-auto max-sm:me-24 flex items-center gap-2 rounded-full border border-current/15 bg-warning-soft px-3 py-1 font-medium text-warning text-xs shadow-xs">
            <WifiOff className="size-3.5" />
            <span>
              Not live<span className="max-sm:sr-only">. Reconnecting…</span>
            </span>
          </p>
        )}
      </div>
    </CountPause>
  );
}
