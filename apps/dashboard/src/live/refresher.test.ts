import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, onTestFinished, test, vi } from "vitest";
import { createRefresher } from "./refresher.ts";

/** A query on screen, whose answer is the server's state at the time of asking. */
function shownQuery(latency) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const server = { state: 0, asked: 0 };
  const client = new QueryClient();
  const observer = new QueryObserver(client, {
    queryKey: ["state"],
    queryFn() {
      server.asked += 1;
      return new Promise((resolve) => setTimeout(resolve, latency, server.state));
    },
  });
  observer.subscribe(() => undefined);
  const refresh = createRefresher(client);
  function change() {
    server.state += 1;
    refresh(observer.getCurrentQuery());
  }
  return { server, change, shown: () => observer.getCurrentResult().data };
}

test("a change during the first load is not missed", async () => {
  const { change, shown } = shownQuery(100);
  change();
  await vi.advanceTimersByTimeAsync(200);
  expect(shown()).toBe(1);
});

test.each([
  [10, 14],
  [5_000, 5],
])(
  "a minute of steady news, answered in %i ms, costs at most %i fetches",
  async (latency, most) => {
    const { server, change, shown } = shownQuery(latency);
    for (let second = 0; second < 60; second += 1) {
      change();
      await vi.advanceTimersByTimeAsync(1_000);
    }
    expect(server.asked).toBeLessThanOrEqual(most);

    await vi.advanceTimersByTimeAsync(60_000);
    expect(shown()).toBe(60);
    change();
    await vi.advanceTimersByTimeAsync(latency);
    expect(shown()).toBe(61);
  },
);
