"use client";

import { hasRole, labelText } from "@fieldcase/core";
import { buttonClass, EmptyState } from "@fieldcase/ui";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { casePath } from "../cases/case.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { Tabs } from "../shell/tabs.tsx";
import { useParam } from "../shell/url-state.ts";
import { queueColumns } from "./queue-columns.tsx";

const stages = {
  submitted: {
    deed: "Submitted",
    none: "Nothing is waiting for review",
    comes: "A case appears here when it is submitted, from a phone or from its page.",
  },
  returned: {
    deed: "Returned",
    none: "Nothing has been returned",
    comes: "A case that a reviewer sends back stays here until it is submitted again.",
  },
};

export function QueuePage(): ReactNode {
  const isReviewer = hasRole(useCurrentUser(), "reviewer");
  const asked = useParam("stage");
  // Everybody starts at the cases that wait for them.
  const [own, other] = isReviewer
    ? (["submitted", "returned"] as const)
    : (["returned", "submitted"] as const);
  const stage = asked === other ? other : own;
  const { deed, none, comes } = stages[stage];
  const query = useInfiniteQuery(trpc.review.queue.infiniteQueryOptions({ stage }, byCursor));
  const forms = useQuery(trpc.configurations.list.queryOptions()).data?.configurations ?? [];
  const titles = new Map(
    forms.map(({ code, title, languages }) => [code, labelText(title, languages[0])]),
  );
  const page = query.data?.pages[0];
  const first = isReviewer && stage === "submitted" ? page?.cases[0] : undefined;
  return (
    <>
      <PageHeader
        title="Review"
        description={
          isReviewer
            ? "Cases to publish or return, the longest waiting first."
            : "Your cases that were returned to you, and those that wait for a reviewer."
        }
        actions={
          first && (
            <Link
              href={casePath(first)}
              prefetch={false}
              className={buttonClass({ variant: "primary" })}
            >
              Start reviewing
            </Link>
          )
        }
      />
      <Tabs
        label="Stage"
        param="stage"
        tabs={[
          { value: undefined, label: stages[own].deed, count: page?.totals[own], tone: "info" },
          { value: other, label: stages[other].deed, count: page?.totals[other] },
        ]}
      />
      <PagedTable
        label={`${deed} cases`}
        query={query}
        rowsOf={({ cases }) => cases}
        columns={queueColumns(titles, deed)}
        empty={
          <EmptyState icon={CircleCheck} title={none}>
            {comes}
          </EmptyState>
        }
      />
    </>
  );
}
