"use client";

import { labelText } from "@fieldcase/core";
import { Skeleton } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CaseTable } from "../case-list/case-table.tsx";
import { ExportButton } from "../case-list/export-button.tsx";
import { FilterBar } from "../case-list/filter-bar.tsx";
import { statusTabs, useFilters } from "../case-list/filters.ts";
import { NewCaseButton } from "../editor/new-case-button.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { Tabs } from "../shell/tabs.tsx";
import { useParam } from "../shell/url-state.ts";

const CaseMap = dynamic(async () => (await import("../case-list/case-map.tsx")).CaseMap, {
  ssr: false,
  loading: () => <Skeleton />,
});

export function CasesPage(): ReactNode {
  const filters = useFilters();
  const onMap = useParam("view") === "map" && !filters.deleted;
  const { data } = useQuery(trpc.configurations.list.queryOptions());
  const titles = new Map(data?.configurations.map(({ code, title }) => [code, labelText(title)]));
  return (
    <>
      <PageHeader
        title="Cases"
        actions={
          <>
            <ExportButton filters={filters} />
            <NewCaseButton />
          </>
        }
      />
      <Tabs label="Status" param="status" tabs={statusTabs} />
      <FilterBar filters={filters} titles={titles} onMap={onMap} />
      {onMap ? <CaseMap filters={filters} /> : <CaseTable filters={filters} titles={titles} />}
    </>
  );
}
