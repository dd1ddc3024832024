import {
  copiedTokenPolicies,
  defaultTokenPolicy,
  isVersionNumber,
  normalizeOrigin,
  originFault,
  parseDuration,
  redirectUriFault,
  scopes,
} from "@fieldcase/core";
import { z } from "zod";
import { nameInput, storableText, uuidInput } from "../trpc/inputs.ts";

const duration = z
  .string()
  .transform(parseDuration)
  .pipe(z.number({ error: "must be a duration such as 90s, 15m, 24h or 30d, up to ten years" }));
const positiveDuration = duration.refine((seconds) => seconds > 0, { error: "must be above zero" });

const note = storableText(200)
  .trim()
  .transform((text) => text || null)
  .nullable();

function limit(most: number): z.ZodNullable<z.ZodInt> {
  const error = `must be a whole number from 1 to ${most.toLocaleString("en")}`;
  return z.int({ error }).min(1, { error }).max(most, { error }).nullable();
}

function addresses(
  faultOf: (text: string) => string | undefined,
  normalize = (text: string): string => text,
): z.ZodType<string[], string[]> {
  const address = z
    .string()
    .max(2000, { error: "must be at most 2,000 characters long", abort: true })
    .superRefine((text, ctx) => {
      const fault = faultOf(text);
      if (fault) ctx.addIssue(fault);
    });
  return z
    .array(address)
    .max(50, { error: "must list at most 50 addresses" })
    .transform((texts) => [...new Set(texts.map(normalize))]);
}

// Strict, as a misspelt restriction must not pass for one that is in force.
const settings = z
  .strictObject({
    name: nameInput,
    developer: note,
    contact: note,
    platform: note,
    scope: z.enum(scopes, { error: `must be one of ${scopes.join(", ")}` }),
    redirectUris: addresses(redirectUriFault),
    origins: addresses(originFault, normalizeOrigin),
    idle: positiveDuration,
    renewWithin: duration,
    maxAge: positiveDuration,
    requireDpop: z.boolean(),
    onCopiedToken: z.enum(copiedTokenPolicies, { error: "must be flag or sign_out" }),
    maxDevices: limit(1_000),
    minAppVersion: z
      .string()
      .refine(isVersionNumber, { error: "must be numbers and dots, as in 2.4.1" })
      .nullable(),
    rateLimit: limit(1_000_000),
  })
  .partial();

export const appAddress = z.object({ id: uuidInput });

export const newAppInput = settings.extend({
  name: nameInput,
  isPublic: z.boolean().optional(),
  idle: positiveDuration.default(defaultTokenPolicy.idle),
  renewWithin: duration.default(defaultTokenPolicy.renewWithin),
  maxAge: positiveDuration.default(defaultTokenPolicy.maxAge),
});

/** What is left out stays as it is, and null clears. */
export const changeInput = settings.extend({
  id: uuidInput,
  isPublic: z.never({ error: "is fixed when an app is added. Add another app instead" }).optional(),
});

export const suspendInput = appAddress.extend({ reason: storableText(1000).trim().optional() });

export const rotateInput = appAddress.extend({
  overlap: duration.prefault("7d"),
  revokeAppTokens: z.boolean().default(false),
});

export const usageInput = z.object({
  id: uuidInput.optional(),
  developer: storableText(200).optional(),
  days: z.int().min(1).max(366).default(30),
});

export type AppAddress = z.infer<typeof appAddress>;
export type NewAppInput = z.infer<typeof newAppInput>;
export type ChangeInput = z.infer<typeof changeInput>;
export type SuspendInput = z.infer<typeof suspendInput>;
export type RotateInput = z.infer<typeof rotateInput>;
export type UsageInput = z.infer<typeof usageInput>;
