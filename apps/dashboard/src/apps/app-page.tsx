"use client";

import type { AppSetting } from "@fieldcase/core";
import { RelativeTime } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { Blocks, ChevronRight } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { RoleGuard } from "../shell/role-guard.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { useTitle } from "../shell/use-title.ts";
import type { App, AppDetails } from "./app.ts";
import { AppStatusBadge } from "./app-status.tsx";
import { CredentialsCard } from "./credentials-card.tsx";
import { SettingsCard } from "./settings-card.tsx";
import { SuspendButton, SuspensionNotice } from "./suspension.tsx";
import { UsageChart } from "./usage-chart.tsx";
import { VersionsCard } from "./versions-card.tsx";

const groups: Record<string, AppSetting[]> = {
  Details: ["name", "developer", "contact", "platform"],
  Access: ["scope", "redirectUris", "origins"],
  Limits: ["maxDevices", "minAppVersion", "rateLimit"],
  "Token policy": ["idle", "renewWithin", "maxAge", "requireDpop", "onCopiedToken"],
};

export function AppPage(): ReactNode {
  return (
    <RoleGuard needs="admin" title="App">
      <AppAtPath />
    </RoleGuard>
  );
}

function AppAtPath() {
  const query = useQuery(trpc.apps.get.queryOptions({ id: usePathname().split("/")[2] ?? "" }));
  const code = problemOf(query.error)?.code;
  if (code === "not_found" || code === "invalid_request") {
    return (
      <Unavailable heading="App" list="apps" icon={Blocks} title="There is no such app">
        Check the address, or find the app in the list.
      </Unavailable>
    );
  }
  return <Loaded query={query}>{(details) => <AppView {...details} />}</Loaded>;
}

function AppView({ app, secrets, versions }: AppDetails) {
  useTitle(app.name);

  const summary = (
    <div className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-1">
      <AppStatusBadge app={app} />
      <span>
        Added <RelativeTime time={app.createdAt} />
      </span>
      <Link href={`/audit?app=${app.id}`} className="text-accent underline">
        Audit log
      </Link>
    </div>
  );
  return (
    <>
      <div className="grid grid-cols-1 gap-2">
        <Breadcrumb app={app} />
        <PageHeader title={app.name} description={summary} actions={<SuspendButton app={app} />} />
      </div>
      <SuspensionNotice app={app} />
      <UsageChart id={app.id} />
      <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
        <CredentialsCard app={app} secrets={secrets} />
        {Object.entries(groups).map(([title, names]) => (
          <SettingsCard key={title} app={app} title={title} names={names} />
        ))}
        <VersionsCard app={app} versions={versions} />
      </div>
    </>
  );
}

function Breadcrumb({ app: { developer } }: { app: App }) {
  return (
    <nav aria-label="Breadcrumb" className="flex min-w-0 items-center gap-1 text-muted">
      <Link href="/apps" className="hover:text-ink">
        Apps
      </Link>
      {developer && (
        <>
          <ChevronRight className="size-3.5 shrink-0" />
          <Link
            href={`/apps?${new URLSearchParams({ developer })}`}
            className="truncate hover:text-ink"
          >
            {developer}
          </Link>
        </>
      )}
    </nav>
  );
}
