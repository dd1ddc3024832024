import type { Label } from "./configuration.ts";

/** The label in `language` (`fr` serves for `fr-CH`), else in any; `fallback` if it has no text. */
export function labelText(label: Label | undefined, language?: string, fallback = ""): string {
  if (typeof label !== "object") return label || fallback;
  const texts = new Map(Object.entries(label).filter(([, text]) => text !== ""));
  const preferred = language && (texts.get(language) ?? texts.get(language.split("-")[0] ?? ""));
  return preferred || (texts.values().next().value ?? fallback);
}
