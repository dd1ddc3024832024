import { EmptyState } from "@fieldcase/ui";
import { FolderOpen, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { problemOf } from "../api/problem.ts";
import { NoMatches } from "../shell/no-matches.tsx";
import { clearFilters, type Filters } from "./filters.ts";

export function NoCases({ filters: { deleted, ...rest } }: { filters: Filters }): ReactNode {
  if (Object.values(rest).some(Boolean)) {
    return (
      <NoMatches things="cases" onClear={clearFilters}>
        Try other words, or fewer filters.
      </NoMatches>
    );
  }
  return deleted ? (
    <EmptyState icon={Trash2} title="The trash is empty">
      A deleted case waits here, and can be restored at any time.
    </EmptyState>
  ) : (
    <EmptyState icon={FolderOpen} title="No cases yet">
      A case appears here as soon as a device has sent it.
    </EmptyState>
  );
}

/** Asking again would not help, as the address itself is at fault. */
export function isBadFilter(error: unknown): boolean {
  const code = problemOf(error)?.code;
  return code === "invalid_request" || code === "not_found";
}

export function BadFilter(): ReactNode {
  return (
    <NoMatches things="cases" onClear={clearFilters}>
      This address holds a filter that the server does not know.
    </NoMatches>
  );
}
