import { contentInEdition, type Field, retiredFields } from "@fieldcase/core";
import type { Sides } from "@fieldcase/ui";
import { skipToken, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { queryClient, trpc } from "../api/trpc.ts";
import { type Case, type CaseKey, caseKey } from "../cases/case.ts";
import { fetchConfiguration, fetchEditionsUpTo, unchanging } from "./editions.ts";

type Compared = { fields?: Field[]; sides: Sides };

/** Two revisions, with their answers brought into the edition of the later one. */
export type Comparison = {
  from: Case;
  to: Case;
  edition: string;
  answers: Compared;
  retired: Compared;
};

export function useComparison(
  of: CaseKey,
  from: number | undefined,
  to: number,
): UseQueryResult<Comparison> {
  return useQuery({
    queryKey: ["comparison", of.id, from, to],
    queryFn: from === undefined ? skipToken : () => compare(of, from, to),
    ...unchanging,
  });
}

async function fetchRevision(of: CaseKey, revision: number): Promise<Case> {
  const options = trpc.revisions.get.queryOptions({ ...caseKey(of), revision }, unchanging);
  return (await queryClient.fetchQuery(options)).case;
}

async function compare(of: CaseKey, first: number, second: number): Promise<Comparison> {
  const [from, to] = await Promise.all([fetchRevision(of, first), fetchRevision(of, second)]);
  // A case only ever moves to a newer edition.
  const { edition } = first > second ? from : to;
  const { fields } = await fetchConfiguration(of.configuration, edition);
  const spansEditions = from.edition !== to.edition || from.retired || to.retired;
  const editions = spansEditions ? await fetchEditionsUpTo(of.configuration, edition) : undefined;
  const before = editions ? contentInEdition(editions, from, edition) : from;
  const after = editions ? contentInEdition(editions, to, edition) : to;
  return {
    from,
    to,
    edition,
    answers: { fields, sides: { before: before.data, after: after.data } },
    retired: {
      fields: editions && retiredFields(editions, edition),
      sides: { before: before.retired ?? {}, after: after.retired ?? {} },
    },
  };
}
