import { writeSync } from "node:fs";
import { type DestinationStream, destination, type Logger, pino } from "pino";

const STANDARD_ERROR = 2;
const BATCH_MS = 200;

/** JSON lines on standard error. Standard output is for results, so that --json can be piped. */
export function openLog(level: string, { isServer }: { isServer: boolean }): Logger {
  const stream = isServer ? inBatches() : destination({ dest: STANDARD_ERROR, sync: true });
  return pino({ level }, stream);
}

/** pino's own buffer measures all that it holds at every line, which costs more than the line. */
function inBatches(): DestinationStream {
  // Neither a reader that has stalled nor a full disk may stop the server: lines are dropped.
  const stream = destination({ dest: STANDARD_ERROR, sync: false, maxLength: 16 * 2 ** 20 });
  stream.on("error", () => {});
  const lines: string[] = [];
  const take = (): string => lines.splice(0).join("");
  // An orderly end waits for the timer below. A crash does not.
  process.on("exit", () => lines.length > 0 && writeSync(STANDARD_ERROR, take()));
  return {
    write(line) {
      if (lines.push(line) === 1) setTimeout(() => stream.write(take()), BATCH_MS);
    },
  };
}
