import { useQuery } from "@tanstack/react-query";
import { trpc } from "../api/trpc.ts";

/** Everybody who is named as some app's developer. */
export function useDevelopers(): string[] {
  const apps = useQuery(trpc.apps.list.queryOptions()).data?.apps ?? [];
  return [...new Set(apps.flatMap(({ developer }) => developer ?? []))];
}
