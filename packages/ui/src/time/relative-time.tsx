import { type ReactNode, useEffect, useReducer } from "react";
import { exactTime, relativeTime } from "./format.ts";

const refreshEvery = 30_000;

/** "5 minutes ago", kept current, with the exact time on hover. */
export function RelativeTime({ time }: { time: string }): ReactNode {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const timer = setInterval(refresh, refreshEvery);
    return () => clearInterval(timer);
  }, []);

  const instant = Date.parse(time);
  return (
    <time dateTime={time} title={exactTime(instant)} className="relative whitespace-nowrap">
      {relativeTime(instant, Date.now())}
    </time>
  );
}
