import { limits } from "@fieldcase/core";
import { Problem } from "../../errors/problem.ts";

export type LineFault = { line: number; message: string };

export function unreadable(detail: string): Problem {
  return new Problem("invalid_request", detail);
}

export function faultyFile(faults: LineFault[]): Problem {
  const errors = faults.map(({ line, message }) => ({
    path: "",
    message: `Line ${line}: ${message}`,
  }));
  const cause = errors.length === 1 ? errors[0]?.message : `The file has ${errors.length} faults.`;
  return new Problem("invalid_request", `${cause} Nobody was added.`, { errors });
}

export function tooLong(): Problem {
  const rows = limits.userFileRows.toLocaleString("en");
  return new Problem(
    "too_large",
    `A file of users holds at most ${rows} rows and ${limits.userFileBytes / 2 ** 20} MiB. Split it.`,
  );
}
