"use client";

import { labelText } from "@fieldcase/core";
import { Button, EmptyState, Select } from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { FolderOpen, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { caseColumns } from "./case-columns.tsx";

const statusTabs = [
  { value: undefined, label: "All" },
  { value: "draft", label: "Draft" },
  { value: "submitted", label: "Submitted" },
  { value: "active", label: "Active" },
] as const;

export function CasesPage(): ReactNode {
  const filters = {
    status: useTab("status", statusTabs).value,
    configuration: useParam("configuration"),
    q: useParam("q"),
  };
  const cases = useInfiniteQuery(
    trpc.cases.list.infiniteQueryOptions(filters, {
      ...byCursor,
      placeholderData: keepPreviousData,
    }),
  );
  const { data } = useQuery(trpc.configurations.list.queryOptions());
  const titles = new Map(data?.configurations.map(({ code, title }) => [code, labelText(title)]));

  return (
    <>
      <PageHeader
        title="Cases"
        actions={
          <>
            <SearchBox param="q" label="Search cases" />
            <Select
              aria-label="Questionnaire"
              className="max-sm:w-full sm:max-w-56"
              value={filters.configuration ?? ""}
              onChange={(event) => setParams({ configuration: event.target.value })}
            >
              <option value="">All questionnaires</option>
              {[...titles].map(([code, title]) => (
                <option key={code} value={code}>
                  {title}
                </option>
              ))}
            </Select>
          </>
        }
      />
      <Tabs label="Status" param="status" tabs={statusTabs} />
      <PagedTable
        label="Cases"
        query={cases}
        rowsOf={(page) => page.cases}
        columns={caseColumns(titles)}
        empty={Object.values(filters).some(Boolean) ? <NoMatches /> : <NoCases />}
      />
    </>
  );
}

function NoMatches() {
  const clear = () => setParams({ status: undefined, configuration: undefined, q: undefined });
  return (
    <EmptyState
      icon={SearchX}
      title="No cases match"
      action={<Button onClick={clear}>Clear filters</Button>}
    >
      Try other words, or another status or questionnaire.
    </EmptyState>
  );
}

function NoCases() {
  return (
    <EmptyState icon={FolderOpen} title="No cases yet">
      A case appears here as soon as a device has sent it.
    </EmptyState>
  );
}
