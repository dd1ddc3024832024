import type { AppRouter, News } from "@fieldcase/api";
import { createTRPCClient, httpSubscriptionLink } from "@trpc/client";

const client = createTRPCClient<AppRouter>({ links: [httpSubscriptionLink({ url: "/api/trpc" })] });

/** In milliseconds. */
const longestWait = 15_000;

type Handlers = {
  onNews(news: News): void;
  /** `failures` counts the tries since the last one that worked. */
  onLost(error: unknown, failures: number): void;
};

/**
 * Listens for as long as the tab is in view, until the signal aborts. Over HTTP/1.1 all tabs share
 * six connections, so a hidden one must not hold any.
 */
export function stayConnected(signal: AbortSignal, { onNews, onLost }: Handlers): void {
  let subscription: { unsubscribe(): void } | undefined;
  let retry: number | undefined;
  let failures = 0;

  function disconnect() {
    const ending = subscription;
    subscription = undefined;
    ending?.unsubscribe();
    clearTimeout(retry);
  }

  // EventSource gives up for good on a proxy's 502, so every retry is made here.
  function lose(error?: unknown) {
    if (!subscription) return;
    disconnect();
    // At random, so that a restarted server does not meet all its browsers at once.
    const wait = Math.min(1_000 * 2 ** failures, longestWait) * (0.5 + Math.random() / 2);
    retry = window.setTimeout(connect, wait);
    failures += 1;
    onLost(error, failures);
  }

  function connect() {
    disconnect();
    if (document.hidden) return;
    subscription = client.live.news.subscribe(undefined, {
      onData(news) {
        failures = 0;
        onNews(news);
      },
      onConnectionStateChange: ({ error }) => error && lose(error),
      onError: lose,
      onStopped: lose,
    });
  }

  document.addEventListener("visibilitychange", connect, { signal });
  addEventListener("online", connect, { signal });
  addEventListener("offline", connect, { signal });
  signal.addEventListener("abort", disconnect);
  connect();
}
