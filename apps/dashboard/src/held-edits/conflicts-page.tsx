"use client";

import { hasRole, holdReasons, labelText } from "@fieldcase/core";
import { Checkbox, EmptyState, Select } from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { NoMatches } from "../shell/no-matches.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { closedColumns, openColumns } from "./inbox-columns.tsx";
import { reasons } from "./wording.ts";

const tabs = [
  { value: undefined, label: "Open" },
  { value: "closed", label: "Closed" },
] as const;

export function ConflictsPage(): ReactNode {
  const seesAll = hasRole(useCurrentUser(), "reviewer");
  const status = useTab("status", tabs).value;
  const wanted = useParam("reason");
  const filters = {
    reason: holdReasons.find((reason) => reason === wanted),
    configuration: useParam("configuration"),
    mine: useParam("mine") !== undefined,
  };
  const inbox = useInfiniteQuery(
    trpc.heldEdits.inbox.infiniteQueryOptions(
      { status, ...filters, limit: 50 },
      { ...byCursor, placeholderData: keepPreviousData },
    ),
  );
  const { data } = useQuery(trpc.configurations.list.queryOptions());
  return (
    <>
      <PageHeader
        title="Conflicts"
        description={`${seesAll ? "Edits" : "Your edits"} that could not be applied when they arrived. Each is held until somebody applies or discards it.`}
      />
      <Tabs label="Status" param="status" tabs={tabs} />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <Select
          aria-label="Held because"
          className="max-sm:w-full"
          value={filters.reason ?? ""}
          onChange={(event) => setParams({ reason: event.target.value })}
        >
          <option value="">Any reason</option>
          {holdReasons.map((reason) => (
            <option key={reason} value={reason}>
              {reasons[reason].label}
            </option>
          ))}
        </Select>
        <Select
          aria-label="Questionnaire"
          className="max-sm:w-full sm:max-w-56"
          value={filters.configuration ?? ""}
          onChange={(event) => setParams({ configuration: event.target.value })}
        >
          <option value="">All questionnaires</option>
          {data?.configurations.map(({ code, title }) => (
            <option key={code} value={code}>
              {labelText(title)}
            </option>
          ))}
        </Select>
        {seesAll && (
          <Checkbox
            label="Only mine"
            checked={filters.mine}
            onChange={(event) => setParams({ mine: event.target.checked ? "1" : undefined })}
          />
        )}
      </div>
      <PagedTable
        label="Held edits"
        query={inbox}
        rowsOf={(page) => page.heldEdits}
        columns={status ? closedColumns : openColumns}
        empty={
          Object.values(filters).some(Boolean) ? <NoMatchingEdits /> : <NoEdits closed={!!status} />
        }
      />
    </>
  );
}

function NoMatchingEdits() {
  const clear = () => setParams({ reason: undefined, configuration: undefined, mine: undefined });
  return (
    <NoMatches things="held edits" onClear={clear}>
      Try another reason or questionnaire.
    </NoMatches>
  );
}

function NoEdits({ closed }: { closed: boolean }) {
  return (
    <EmptyState icon={Inbox} title={closed ? "None closed yet" : "Nothing is held"}>
      {closed
        ? "A held edit is listed here once it has been applied, discarded or replaced."
        : "An edit that clashes with another, or finds its case under review, waits here."}
    </EmptyState>
  );
}
