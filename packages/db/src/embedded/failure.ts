import { readFileSync } from "node:fs";
import type { Layout } from "./layout.ts";

/** An error that quotes the most telling line of PostgreSQL's log. */
export function failure(layout: Layout, what: string): Error {
  const lines = readFileSync(layout.log, "utf8").trim().split("\n");
  const reason = lines.find((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1);
  return new Error(`The embedded PostgreSQL ${what}: ${reason} (see ${layout.log})`);
}
