"use client";

import { scopeLabels } from "@fieldcase/core";
import { Button, type Column, EmptyState, Select, Table } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Blocks, Plus } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { RoleGuard } from "../shell/role-guard.tsx";
import { TwoLines } from "../shell/two-lines.tsx";
import { setParams, useParam } from "../shell/url-state.ts";
import { AddAppDialog } from "./add-app-dialog.tsx";
import type { ListedApp } from "./app.ts";
import { AppStatusBadge } from "./app-status.tsx";
import { UsageChart } from "./usage-chart.tsx";
import { useDevelopers } from "./use-developers.ts";

const columns: Column<ListedApp>[] = [
  {
    header: "App",
    cell: ({ id, name, platform }) => (
      <Link href={`/apps/${id}`} className="block after:absolute after:inset-0">
        <TwoLines title={name} detail={platform} />
      </Link>
    ),
  },
  {
    header: "Developer",
    cell: ({ developer, contact }) =>
      developer ? <TwoLines title={developer} detail={contact} /> : contact,
  },
  { header: "Scope", cell: ({ scope }) => scopeLabels[scope] },
  { header: "Devices", cell: ({ devices }) => devices.toLocaleString("en") },
  {
    header: "Requests",
    cell: ({ requests }) => (
      <span>
        {requests.toLocaleString("en")} <span className="text-muted">in 30 days</span>
      </span>
    ),
  },
  { header: "Status", cell: (app) => <AppStatusBadge app={app} /> },
];

export function AppsPage(): ReactNode {
  return (
    <RoleGuard needs="admin" title="Apps">
      <Apps />
    </RoleGuard>
  );
}

function Apps() {
  const list = useQuery(trpc.apps.list.queryOptions());
  const developer = useParam("developer");
  const [adding, setAdding] = useState(false);
  return (
    <>
      <PageHeader
        title="Apps"
        description="The phone apps, web pages and scripts that may call this server."
        actions={
          <>
            <DeveloperFilter developer={developer} />
            <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
              Add app
            </Button>
          </>
        }
      />
      <Loaded query={list}>
        {({ apps }) => {
          const rows = apps.filter((app) => !developer || app.developer === developer);
          if (rows.length === 0) {
            return (
              <EmptyState icon={Blocks} title="No apps match">
                No app has {developer} as its developer.
              </EmptyState>
            );
          }
          return (
            <>
              <Table label="Apps" columns={columns} rows={rows} rowKey={(app) => app.id} />
              <UsageChart developer={developer} />
            </>
          );
        }}
      </Loaded>
      {adding && <AddAppDialog developer={developer} onClose={() => setAdding(false)} />}
    </>
  );
}

function DeveloperFilter({ developer }: { developer: string | undefined }) {
  const names = new Set(useDevelopers());
  if (developer) names.add(developer);
  if (names.size === 0) return null;
  return (
    <Select
      aria-label="Filter by developer"
      className="min-w-0 max-sm:flex-1 max-sm:basis-0 sm:max-w-56"
      value={developer ?? ""}
      onChange={(event) => setParams({ developer: event.target.value })}
    >
      <option value="">All developers</option>
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </Select>
  );
}
