import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** The printed lines that start with a command, as somebody would copy them. */
export function printed(output: string, command: string): string[] {
  return output
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line.startsWith(`${command} `));
}

/** Runs lines in bash, and fails at the first command that does. */
export async function bash(lines: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(
    "bash",
    ["-e", "-o", "pipefail", "-c", lines.join("\n")],
    { env: { PATH: process.env.PATH } },
  );
  return stdout;
}
