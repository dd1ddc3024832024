import { z } from "zod";
import { deviceInput } from "../devices/schemas.ts";

export const pairingGrantType = "urn:fieldcase:params:oauth:grant-type:pairing_code";

const sha256 = z.string().regex(/^[\w-]{43}$/, { error: "must be a SHA-256 hash in base64url" });

export const authorizationInput = z.object({
  response_type: z.string(),
  code_challenge: sha256,
  code_challenge_method: z.literal("S256", { error: "must be S256" }),
  scope: z.string().optional(),
  state: z.string().optional(),
  dpop_jkt: sha256.optional(),
});

export const pairingGrantInput = z.object({
  code: z.string(),
  device_id: deviceInput.shape.id.optional(),
  device_name: deviceInput.shape.name,
  platform: deviceInput.shape.platform,
  app_version: deviceInput.shape.appVersion,
});
export type PairingGrantInput = z.infer<typeof pairingGrantInput>;

export const codeGrantInput = pairingGrantInput.extend({
  redirect_uri: z.string(),
  code_verifier: z
    .string()
    .regex(/^[\w.~-]{43,128}$/, { error: "must be 43 to 128 characters, as RFC 7636 describes" }),
});

export const refreshGrantInput = z.object({
  refresh_token: z.string(),
  scope: z.string().optional(),
  app_version: deviceInput.shape.appVersion,
});

/** A token's prefix tells its kind, so `token_type_hint` is not needed. */
export const tokenInput = z.object({ token: z.string() });

export const tokenOutput = z.object({
  access_token: z.string(),
  token_type: z.enum(["Bearer", "DPoP"]),
  expires_in: z.int(),
  refresh_token: z.string().optional(),
  scope: z.string().optional(),
  device_id: z.string().optional(),
});
export type TokenOutput = z.infer<typeof tokenOutput>;

export const introspectionOutput = z
  .object({
    client_id: z.string(),
    scope: z.string(),
    token_type: z.enum(["Bearer", "DPoP"]),
    exp: z.int(),
    iss: z.string(),
    sub: z.uuid(),
    username: z.string(),
    device_id: z.string(),
    cnf: z.object({ jkt: z.string() }),
  })
  .partial()
  .extend({ active: z.boolean() });
export type IntrospectionOutput = z.infer<typeof introspectionOutput>;
