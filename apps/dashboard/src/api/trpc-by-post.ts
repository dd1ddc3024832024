import type { AppRouter } from "@fieldcase/api";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { queryClient } from "./trpc.ts";

/** For queries whose input holds answers, which are too long and too private for a URL. */
export const trpcByPost = createTRPCOptionsProxy<AppRouter>({
  client: createTRPCClient<AppRouter>({
    links: [httpLink({ url: "/api/trpc", methodOverride: "POST" })],
  }),
  queryClient,
});
