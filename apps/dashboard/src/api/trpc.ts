import type { AppRouter } from "@fieldcase/api";
import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { signInPath } from "../account/return-path.ts";
import { problemOf } from "./problem.ts";

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

declare module "@tanstack/react-query" {
  interface Register {
    mutationMeta: {
      /** A 401 is this call's own answer, such as a wrong password. */
      anonymous?: boolean;
      /** The caller refreshes the page's data itself, later. */
      holdRefresh?: boolean;
    };
  }
}

// Pages are exported without data, so one client never serves two people.
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // Offline, a call fails and says so, rather than waiting unseen.
    queries: {
      networkMode: "always",
      refetchOnReconnect: true,
      retry: (failures, error) => failures < 1 && !problemOf(error),
    },
    mutations: { networkMode: "always" },
  },
  queryCache: new QueryCache({ onError: signInIfNeeded }),
  mutationCache: new MutationCache({
    onError: (error, _input, _result, { meta }) => meta?.anonymous || signInIfNeeded(error),
    // A write changes what is on screen, and a refused one often means that it was out of date.
    onSettled: (_data, _error, _input, _result, { meta }) => {
      if (!meta?.anonymous && !meta?.holdRefresh) void queryClient.invalidateQueries();
    },
  }),
});

/** For calls that are made outside React Query. Its context takes an `idempotencyKey`. */
export const client = createTRPCClient<AppRouter>({
  links: [
    httpLink({
      url: "/api/trpc",
      headers: ({ op: { context } }) =>
        context.idempotencyKey ? { "Idempotency-Key": String(context.idempotencyKey) } : {},
    }),
  ],
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client, queryClient });

const reasonsToStay = new Set<() => boolean>();

/** Asks a page with unsaved work before a 401 leaves it. Gives the function that ends this. */
export function beforeSignIn(stay: () => boolean): () => void {
  reasonsToStay.add(stay);
  return () => reasonsToStay.delete(stay);
}

export function signInIfNeeded(error: unknown): void {
  const { status, code } = problemOf(error) ?? {};
  // A mistyped password or code is for its form to show: the session itself is fine.
  if (code === "invalid_credentials" || code === "invalid_totp") return;
  if (status !== 401 || [...reasonsToStay].some((stay) => stay())) return;
  // A full page load drops everything that was fetched for the previous user.
  location.replace(signInPath(location));
}
