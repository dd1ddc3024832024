import { z } from "zod";
import { grantTypes } from "./grants.ts";
import {
  codeGrantInput,
  introspectionOutput,
  refreshGrantInput,
  tokenInput,
  tokenOutput,
} from "./schemas.ts";

const errorOutput = z.object({
  error: z.string(),
  error_description: z.string(),
  code: z.string().optional().describe("Where the rest of the API gives the same refusal."),
});

const anyGrantInput = z
  .object({ ...codeGrantInput.shape, ...refreshGrantInput.shape })
  .partial()
  .extend({ grant_type: z.enum(grantTypes) });

const clientInput = { client_id: z.string().optional(), client_secret: z.string().optional() };

export function oauthPaths(convert: (schema: z.ZodType) => object): Record<string, object> {
  const json = (description: string, schema: z.ZodType): object => ({
    description,
    content: { "application/json": { schema: convert(schema) } },
  });
  const post = (operationId: string, summary: string, input: z.ZodObject, output: z.ZodType) => ({
    post: {
      operationId,
      tags: ["oauth"],
      summary,
      security: [{ clientSecret: [] }, {}],
      requestBody: {
        required: true,
        content: {
          "application/x-www-form-urlencoded": { schema: convert(input.extend(clientInput)) },
        },
      },
      responses: {
        200: json("Done.", output),
        default: json("Refused, as RFC 6749 section 5.2 describes.", errorOutput),
      },
    },
  });
  return {
    "/oauth/token": post("oauthToken", "Trade a grant for tokens", anyGrantInput, tokenOutput),
    "/oauth/revoke": post("oauthRevoke", "Give a token up", tokenInput, z.object({})),
    "/oauth/introspect": post(
      "oauthIntrospect",
      "Ask whether one of the app's tokens works",
      tokenInput,
      introspectionOutput,
    ),
    "/.well-known/oauth-authorization-server": {
      get: {
        operationId: "oauthMetadata",
        tags: ["oauth"],
        summary: "Find the OAuth endpoints",
        security: [],
        responses: { 200: json("As RFC 8414 describes.", z.looseObject({ issuer: z.url() })) },
      },
    },
  };
}
