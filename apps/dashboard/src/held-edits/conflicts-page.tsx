"use client";

import { hasRole, holdReasons, labelText } from "@fieldcase/core";
import {
  Badge,
  Button,
  Checkbox,
  type Column,
  EmptyState,
  RelativeTime,
  Select,
} from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { Inbox, SearchX } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { caseTitle } from "../cases/case.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { Tabs, useTab } from "../shell/tabs.tsx";
import { TwoLines } from "../shell/two-lines.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { heldEditPath, type InboxEntry } from "./held-edit.ts";
import { fates, howClosed, reasons } from "./wording.ts";

const tabs = [
  { value: undefined, label: "Open" },
  { value: "closed", label: "Closed" },
] as const;

const columns: Column<InboxEntry>[] = [
  {
    header: "Case",
    cell: (edit) => (
      <Link href={heldEditPath(edit)} className="block after:absolute after:inset-0">
        <TwoLines title={caseTitle(edit.case)} detail={edit.case.name && edit.case.code} />
      </Link>
    ),
  },
  {
    header: "Sent by",
    cell: ({ author, device }) => (
      <TwoLines title={author.name} detail={device?.name ?? "Dashboard"} />
    ),
  },
  { header: "Held because", cell: ({ reason }) => reasons[reason].label },
  { header: "Sent", cell: ({ createdAt }) => <RelativeTime time={createdAt} /> },
];

const fate: Column<InboxEntry> = {
  header: "Fate",
  cell: (edit) => (
    <div>
      <Badge tone={fates[edit.status].tone}>{fates[edit.status].label}</Badge>
      <p className="wrap-anywhere text-muted text-xs">
        {howClosed(edit)} {edit.closedAt && <RelativeTime time={edit.closedAt} />}
      </p>
    </div>
  ),
};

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
        columns={status ? [...columns, fate] : columns}
        empty={Object.values(filters).some(Boolean) ? <NoMatches /> : <NoEdits closed={!!status} />}
      />
    </>
  );
}

function NoMatches() {
  const clear = () => setParams({ reason: undefined, configuration: undefined, mine: undefined });
  return (
    <EmptyState
      icon={SearchX}
      title="No held edits match"
      action={<Button onClick={clear}>Clear filters</Button>}
    >
      Try another reason or questionnaire.
    </EmptyState>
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
