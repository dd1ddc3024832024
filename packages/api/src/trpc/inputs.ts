import { z } from "zod";

/** Text for a `text` column, which can keep neither NUL nor an unpaired surrogate. */
export function storableText(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((text) => text.isWellFormed() && !text.includes("\0"), {
      error: "must not contain NUL or an unpaired surrogate",
    });
}

export const nameInput = storableText(200).trim().min(1, { error: "must not be empty" });

export const uuidInput = z.guid({ error: "must be a UUID" }).toLowerCase();

export const timeOutput = z.iso.datetime();
