import type { Configuration } from "@fieldcase/core";
import { queryClient, trpc } from "../api/trpc.ts";

/** For what never changes once a case has used it: a revision's answers, and their edition. */
export const unchanging = { staleTime: "static", meta: { live: false } } as const;

function fetchEdition(code: string, edition: string) {
  return queryClient.fetchQuery(
    trpc.configurations.get.queryOptions({ code, edition }, unchanging),
  );
}

export async function fetchConfiguration(code: string, edition: string): Promise<Configuration> {
  return (await fetchEdition(code, edition)).configuration;
}

/** This edition and all before it, oldest first: what moved and retired answers are traced through. */
export async function fetchEditionsUpTo(code: string, edition: string): Promise<Configuration[]> {
  const { editions } = await fetchEdition(code, edition);
  const names = editions.slice(0, editions.indexOf(edition) + 1);
  return Promise.all(names.map((name) => fetchConfiguration(code, name)));
}
