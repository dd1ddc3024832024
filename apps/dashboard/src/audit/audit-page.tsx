"use client";

import { EmptyState } from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { midnight } from "../shell/filter-controls.tsx";
import { NoMatches } from "../shell/no-matches.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor } from "../shell/paged-table.tsx";
import { RoleGuard } from "../shell/role-guard.tsx";
import { useParam } from "../shell/url-state.ts";
import { AuditFilters } from "./audit-filters.tsx";
import { EventList } from "./event-list.tsx";

export function AuditPage(): ReactNode {
  return (
    <RoleGuard needs="admin" title="Audit log">
      <PageHeader
        title="Audit log"
        description="Sign-ins, revocations, reviews and admin acts. Entries are never changed or deleted."
      />
      <AuditFilters />
      <Events />
    </RoleGuard>
  );
}

function Events() {
  const filters = {
    action: useParam("action"),
    person: useParam("person"),
    device: useParam("device"),
    app: useParam("app"),
    case: useParam("case")?.trim() || undefined,
    since: midnight(useParam("from"), 0),
    before: midnight(useParam("to"), 1),
  };
  const events = useInfiniteQuery(
    trpc.audit.list.infiniteQueryOptions(filters, {
      ...byCursor,
      placeholderData: keepPreviousData,
    }),
  );
  const problem = problemOf(events.error);
  if (problem?.code === "not_found")
    return (
      <NoMatches things="events" onClear={clearFilters}>
        {problem.detail}
      </NoMatches>
    );
  if (problem?.code === "invalid_request") {
    return (
      <NoMatches things="events" onClear={clearFilters}>
        This address holds a filter that the log does not know.
      </NoMatches>
    );
  }
  const empty = Object.values(filters).some(Boolean) ? (
    <NoMatches things="events" onClear={clearFilters}>
      Try other days, or fewer filters.
    </NoMatches>
  ) : (
    <EmptyState icon={ScrollText} title="No events yet">
      Every sign-in and admin act will appear here.
    </EmptyState>
  );
  return <EventList label="Events" query={events} empty={empty} />;
}

function clearFilters(): void {
  history.pushState(null, "", location.pathname);
}
