import type { z } from "zod";

/** A URL holds only text. Where the input wants a number or a flag instead, it gets one. */
export function typed(
  texts: Record<string, string | undefined>,
  shape: Record<string, z.ZodType>,
): object {
  const entries = Object.entries(shape).flatMap(([name, schema]) => {
    const text = texts[name];
    if (!text) return [];
    const isLiteral = /^(true|false|-?\d{1,20})$/.test(text) && !schema.safeParse(text).success;
    return [[name, isLiteral ? text === "true" || (text !== "false" && Number(text)) : text]];
  });
  return Object.fromEntries(entries);
}
