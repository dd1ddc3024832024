"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { ActivityCharts } from "./activity-charts.tsx";
import { Attention } from "./attention.tsx";
import { FirstSteps } from "./first-steps.tsx";

export function OverviewPage(): ReactNode {
  const firstSteps = useQuery(trpc.overview.firstSteps.queryOptions());
  const attention = useQuery(trpc.overview.attention.queryOptions());
  const steps = firstSteps.data?.steps ?? [];
  const isNew = steps.length > 0;
  return (
    <>
      <PageHeader title="Overview" description="What needs you now, and how fieldwork is going." />
      {isNew && <FirstSteps steps={steps} />}
      <Loaded query={{ ...attention, data: firstSteps.isPending ? undefined : attention.data }}>
        {(waiting) => (
          <>
            <Attention waiting={waiting} hideEmpty={isNew} />
            {!isNew && <ActivityCharts />}
          </>
        )}
      </Loaded>
    </>
  );
}
