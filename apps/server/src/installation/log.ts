import { destination, type Logger, pino } from "pino";

/**
 * JSON lines on standard error; standard output is for results, so that --json can be piped.
 * A server writes in batches, and drops lines rather than wait for a reader that has stalled.
 * What is left at its exit is written then.
 */
export function openLog(level: string, { isServer }: { isServer: boolean }): Logger {
  const batched = { sync: false, minLength: 8192, maxLength: 16 * 2 ** 20, periodicFlush: 200 };
  const stream = destination({ dest: 2, ...(isServer ? batched : { sync: true }) });
  // A log on a full disk must not end the process.
  stream.on("error", () => {});
  return pino({ level }, stream);
}
