import { type Configuration, dataForEdition } from "@fieldcase/core";
import { queryClient, trpc } from "../api/trpc.ts";
import type { Case } from "../cases/case.ts";
import type { Snapshot } from "./saving/draft.ts";

type Read = Pick<Case, "configuration" | "edition" | "revision" | "data" | "retired">;

/**
 * A case as one edition shows it. An editor stays in its edition whatever the case moves to, and
 * names it in its uploads, so the server keeps the answers that the form has no place for.
 */
export async function inEdition(read: Read, edition: string): Promise<Snapshot> {
  const { revision, data } = read;
  if (read.edition === edition) return { revision, data };
  return { revision, data: dataForEdition(await allEditions(read.configuration), read, edition) };
}

async function allEditions(code: string): Promise<Configuration[]> {
  const { configurations } = await queryClient.fetchQuery(trpc.configurations.list.queryOptions());
  const names = configurations.find((one) => one.code === code)?.editions ?? [];
  const reads = names.map((edition) =>
    queryClient.fetchQuery(
      trpc.configurations.get.queryOptions({ code, edition }, { staleTime: "static" }),
    ),
  );
  return (await Promise.all(reads)).map(({ configuration }) => configuration);
}
