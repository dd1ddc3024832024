import type { z } from "zod";
import { invalidInput } from "../errors/problem.ts";
import { OAuthError } from "./oauth-error.ts";

/** The value of a parameter that is sent once. An empty one is absent (RFC 6749 section 3.1). */
export function single(parameters: URLSearchParams, name: string): string | undefined {
  const values = parameters.getAll(name).filter(Boolean);
  if (values.length > 1) throw new OAuthError("invalid_request", `Send ${name} only once.`);
  return values[0];
}

/** Ignores the parameters that the schema does not name, as the RFC demands. */
export function readParameters<Schema extends z.ZodObject>(
  parameters: URLSearchParams,
  schema: Schema,
): z.output<Schema> {
  const sent = Object.keys(schema.shape).map((name) => [name, single(parameters, name)]);
  const { data, error } = schema.safeParse(Object.fromEntries(sent), {
    error: ({ input }) => (input === undefined ? "is required" : undefined),
  });
  if (error) throw new OAuthError("invalid_request", invalidInput(error).detail);
  return data;
}
