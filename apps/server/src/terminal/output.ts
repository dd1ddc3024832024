import type { Settings } from "../installation/settings.ts";

export function print(settings: Pick<Settings, "json">, result: object, lines: string[]): void {
  console.log(settings.json ? JSON.stringify(result, null, 2) : lines.map(printable).join("\n"));
}

/** A name from a file must not be able to move the cursor or fake a line of output. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}
