import { toProblem } from "@fieldcase/api";
import { isDatabaseAway } from "@fieldcase/db";
import { CommanderError } from "commander";
import { printable, printableJson } from "./output.ts";
import { rootCause } from "./root-cause.ts";

interface Failure {
  code: string;
  detail: string;
  errors?: unknown;
}

/** Says in one line what went wrong, then lists the faults if there are several, and returns the exit code. */
export function reportFailure(error: unknown, json: boolean): number {
  // Commander also throws after it has printed the help or the version.
  if (error instanceof CommanderError && /help|version/.test(error.code)) return error.exitCode;

  const problem = toProblem(error);
  const expected = problem.code !== "internal_error" && !isDatabaseAway(error);
  const faults = problem.members.errors ?? [];
  const failure: Failure = expected
    ? { code: problem.code, detail: problem.detail, errors: problem.members.errors }
    : { code: "command_failed", detail: rootCause(error).replace(/^error: /, "") };

  console.error(`fieldcase: ${printable(failure.detail)}`);
  if (faults.length > 1) {
    for (const { path, message } of faults) {
      console.error(printable(`  ${path ? `${path}: ` : ""}${message}`));
    }
  }
  if (json) console.log(printableJson(failure));
  return 1;
}
