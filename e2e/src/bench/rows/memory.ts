import { peakResidentBytes } from "../load/usage.ts";
import type { Bench, Row } from "./row.ts";

export function memoryRow({ fieldcase }: Bench): Row {
  return {
    work: "the server's peak memory under these loads",
    unit: "MB",
    figure: peakResidentBytes(fieldcase.installation.target.pid) / 1e6,
    excuse: "this system has no /proc",
    goal: { bound: "under", value: 300 },
    results: [],
  };
}
