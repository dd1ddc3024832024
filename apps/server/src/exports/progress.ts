import type { Export } from "@fieldcase/api";
import { countOf } from "../terminal/count-of.ts";

/** On standard error: one line that a terminal rewrites, or a line now and then for a log. */
export function showProgress(
  started: Pick<Export, "cases" | "progress">,
  out: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr,
): Disposable {
  const wipe = "\r\x1b[K";
  const timer = setInterval(
    () => out.write(out.isTTY ? wipe + progressLine(started) : `${progressLine(started)}\n`),
    out.isTTY ? 500 : 2000,
  );
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      if (out.isTTY) out.write(wipe);
    },
  };
}

function progressLine({
  cases,
  progress: { surveyed, read },
}: Pick<Export, "cases" | "progress">): string {
  const share = (done: number): string =>
    `${done.toLocaleString("en")} of ${countOf(cases, "case")} (${Math.floor((100 * done) / cases)}%)`;
  if (read === cases) return "Finishing the file";
  return surveyed > 0 && read === 0
    ? `Finding the columns: ${share(surveyed)}`
    : `Exporting: ${share(read)}`;
}
