import { queryClient, trpc } from "../api/trpc.ts";
import { caseKeyFromPath } from "./case.ts";

/**
 * A case's page would ask for the user, then the case, and only then for its large form. Most cases
 * are in the newest edition, so that is fetched beside the other two.
 */
export async function preloadEdition(pathname: string): Promise<void> {
  if (!pathname.startsWith("/cases/")) return;
  try {
    const code = caseKeyFromPath(pathname).configuration;
    const newest = await queryClient.fetchQuery(trpc.configurations.get.queryOptions({ code }));
    const { edition } = newest.configuration;
    queryClient.setQueryData(trpc.configurations.get.queryKey({ code, edition }), newest);
  } catch {
    // The page asks again, and reports what went wrong.
  }
}
