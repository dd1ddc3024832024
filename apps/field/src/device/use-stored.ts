import { useEffect, useState } from "react";
import { client } from "./client.ts";

/**
 * What `read` gives, again after each change to the device's data. Nothing until the first reading.
 * Keep the identity of `read`. A failure goes to the error boundary.
 */
export function useStored<Value>(read: () => Promise<Value>): { value: Value } | undefined {
  const [result, setResult] = useState<{ value: Value } | { error: unknown }>();

  useEffect(() => {
    let isWanted = true;
    let isReading = false;
    let isStale = false;
    // One reading at a time, as a sync can announce changes faster than they are read.
    async function refresh(): Promise<void> {
      isStale = true;
      if (isReading) return;
      isReading = true;
      while (isStale && isWanted) {
        isStale = false;
        const next = await read().then(
          (value) => ({ value }),
          (error: unknown) => ({ error }),
        );
        if (isWanted) setResult(next);
      }
      isReading = false;
    }
    void refresh();
    const unsubscribe = client.subscribe(refresh);
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }, [read]);

  if (result && "error" in result) throw result.error;
  return result;
}
