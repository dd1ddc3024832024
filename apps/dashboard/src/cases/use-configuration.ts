import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type Outputs, trpc } from "../api/trpc.ts";

type Edition = { configuration: string; edition: string };

/** The edition of the questionnaire that some answers were given to. */
export function useConfiguration(
  of: Edition,
): UseQueryResult<Outputs["configurations"]["get"], unknown> {
  const input = { code: of.configuration, edition: of.edition };
  // An edition never changes, and a large one is worth not fetching twice.
  return useQuery(trpc.configurations.get.queryOptions(input, { staleTime: "static" }));
}
