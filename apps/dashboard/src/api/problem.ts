import type { AppRouter } from "@fieldcase/api";
import { isTRPCClientError, type TRPCClientError } from "@trpc/client";

type Problem = NonNullable<TRPCClientError<AppRouter>["data"]>["problem"];

/** The server's own account of an error. There is none when it was not reached. */
export function problemOf(error: unknown): Problem | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.problem : undefined;
}

/** What to tell the user about an error, if there is one. */
export function errorText(error: unknown): string | undefined {
  if (!error) return undefined;
  return (
    problemOf(error)?.detail ?? "The server did not answer. Check your connection and try again."
  );
}
