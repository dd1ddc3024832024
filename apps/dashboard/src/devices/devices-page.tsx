"use client";

import { Badge, Button, type Column, EmptyState, RelativeTime } from "@fieldcase/ui";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { Flag, QrCode, Smartphone } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { Person } from "../account/person.tsx";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { SearchBox } from "../shell/search-box.tsx";
import { TwoLines } from "../shell/two-lines.tsx";
import { useParam } from "../shell/url-state.ts";
import { DeviceStatusBadge } from "./device-status.tsx";
import { PairDialog } from "./pair-dialog.tsx";
import { type Device, mayRevoke, RevokeDeviceDialog } from "./revoke-device-dialog.tsx";

const columns: Column<Device>[] = [
  { header: "User", cell: ({ user }) => <Person name={user.name} email={user.email} /> },
  {
    header: "Device",
    cell: ({ id, name, platform }) => (
      <TwoLines
        title={
          <Link
            href={`/devices/${id}`}
            prefetch={false}
            className="underline decoration-line-strong underline-offset-2 hover:decoration-ink"
          >
            {name}
          </Link>
        }
        detail={platform}
      />
    ),
  },
  {
    header: "App",
    cell: ({ app, appVersion }) => (
      <span>
        {app.name} <span className="text-muted">{appVersion}</span>
      </span>
    ),
  },
  { header: "Last seen", cell: ({ lastSeenAt }) => <RelativeTime time={lastSeenAt} /> },
  {
    header: "Status",
    cell: ({ status, flaggedAt }) => (
      <div className="flex flex-wrap gap-1">
        <DeviceStatusBadge status={status} />
        {flaggedAt && (
          <Badge tone="warning" icon={Flag}>
            Token possibly copied
          </Badge>
        )}
      </div>
    ),
  },
];

export function DevicesPage(): ReactNode {
  const q = useParam("q");
  const devices = useInfiniteQuery(
    trpc.devices.list.infiniteQueryOptions(
      { q },
      { ...byCursor, placeholderData: keepPreviousData },
    ),
  );
  const reader = useCurrentUser();
  const [pairing, setPairing] = useState(false);
  const [revoking, setRevoking] = useState<Device>();
  const revoke: Column<Device> = {
    header: "Actions",
    actions: true,
    cell: (device) =>
      mayRevoke(reader, device) && (
        <Button size="small" onClick={() => setRevoking(device)}>
          Revoke
        </Button>
      ),
  };
  return (
    <>
      <PageHeader
        title="Devices"
        description="Every phone and app installation that has signed in. Revoke a lost one to cut it off at once."
        actions={
          <>
            <SearchBox param="q" label="Search devices" />
            <Button icon={QrCode} onClick={() => setPairing(true)}>
              Pair a device
            </Button>
          </>
        }
      />
      <PagedTable
        label="Devices"
        query={devices}
        rowsOf={(page) => page.devices}
        columns={[...columns, revoke]}
        empty={
          <EmptyState icon={Smartphone} title={q ? "No devices match" : "No devices yet"}>
            {q
              ? "Search by user, device or app."
              : "A phone appears here as soon as somebody signs in on it."}
          </EmptyState>
        }
      />
      {pairing && <PairDialog onClose={() => setPairing(false)} />}
      {revoking && <RevokeDeviceDialog device={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}
