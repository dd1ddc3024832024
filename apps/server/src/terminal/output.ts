import type { Settings } from "../installation/settings.ts";

export function print(settings: Pick<Settings, "json">, result: object, lines: string[]): void {
  console.log(settings.json ? printableJson(result) : lines.map(printable).join("\n"));
}

const controls = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Users' text must not be able to move the cursor, or to fake or reorder a line of output. */
export function printable(line: string): string {
  return line.replace(controls, " ");
}

/** `JSON.stringify` escapes only the controls below U+0020, and a terminal obeys others too. */
export function printableJson(result: object): string {
  return JSON.stringify(result, null, 2).replace(controls, (control) =>
    control === "\n" ? control : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
