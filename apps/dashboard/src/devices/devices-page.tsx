"use client";

import { Badge, Button, type Column, EmptyState, RelativeTime } from "@fieldcase/ui";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Flag, Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Person } from "../account/person.tsx";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { TwoLines } from "../shell/two-lines.tsx";
import { DeviceStatusBadge } from "./device-status.tsx";
import { type Device, RevokeDeviceDialog } from "./revoke-device-dialog.tsx";

const columns: Column<Device>[] = [
  { header: "User", cell: ({ user }) => <Person name={user.name} email={user.email} /> },
  { header: "Device", cell: ({ name, platform }) => <TwoLines title={name} detail={platform} /> },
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
  const devices = useInfiniteQuery(trpc.devices.list.infiniteQueryOptions({}, byCursor));
  const [revoking, setRevoking] = useState<Device>();
  const revoke: Column<Device> = {
    header: "Actions",
    actions: true,
    cell: (device) =>
      device.status !== "revoked" && (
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
      />
      <PagedTable
        label="Devices"
        query={devices}
        rowsOf={(page) => page.devices}
        columns={[...columns, revoke]}
        empty={
          <EmptyState icon={Smartphone} title="No devices yet">
            A phone appears here as soon as somebody signs in on it.
          </EmptyState>
        }
      />
      {revoking && <RevokeDeviceDialog device={revoking} onClose={() => setRevoking(undefined)} />}
    </>
  );
}
