"use client";

import { Button, buttonClass, EmptyState } from "@fieldcase/ui";
import { useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { ChevronRight, History, Smartphone } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { EventList } from "../audit/event-list.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { byCursor } from "../shell/paged-table.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { useTitle } from "../shell/use-title.ts";
import { DeviceFacts } from "./device-facts.tsx";
import { DeviceStatusBadge } from "./device-status.tsx";
import { FlagNotice } from "./flag-notice.tsx";
import { type Device, mayRevoke, RevokeDeviceDialog } from "./revoke-device-dialog.tsx";

export function DevicePage(): ReactNode {
  // The page is exported once for all devices, so its own route parameter is a placeholder.
  const [, , id = ""] = usePathname().split("/");
  const query = useQuery(trpc.devices.get.queryOptions({ id }));
  const code = problemOf(query.error)?.code;
  if (code === "not_found" || code === "invalid_request") {
    return (
      <Unavailable
        heading="Device"
        list="devices"
        icon={Smartphone}
        title="This device is not available"
      >
        There is no such device, or it belongs to somebody whose devices you do not oversee.
      </Unavailable>
    );
  }
  return <Loaded query={query}>{({ device }) => <DeviceView device={device} />}</Loaded>;
}

function DeviceView({ device }: { device: Device }) {
  const reader = useCurrentUser();
  const [revoking, setRevoking] = useState(false);
  useTitle(device.name);

  const actions = (
    <>
      {reader.role === "admin" && (
        <Link href={`/audit?device=${device.id}`} className={buttonClass()}>
          Show in audit log
        </Link>
      )}
      {mayRevoke(reader, device) && <Button onClick={() => setRevoking(true)}>Revoke</Button>}
    </>
  );
  return (
    <>
      <div className="grid grid-cols-1 gap-2">
        <nav aria-label="Breadcrumb" className="flex min-w-0 items-center gap-1 text-muted">
          <Link href="/devices" className="hover:text-ink">
            Devices
          </Link>
          <ChevronRight className="size-3.5 shrink-0" />
          <bdi aria-current="page" className="truncate">
            {device.name}
          </bdi>
        </nav>
        <PageHeader
          title={device.name}
          description={<DeviceStatusBadge status={device.status} />}
          actions={actions}
        />
      </div>
      <FlagNotice device={device} />
      <div className="grid grid-cols-1 items-start gap-8 border-t pt-5 lg:grid-cols-[16rem_minmax(0,1fr)]">
        <DeviceFacts device={device} />
        <Timeline id={device.id} />
      </div>
      {revoking && <RevokeDeviceDialog device={device} onClose={() => setRevoking(false)} />}
    </>
  );
}

function Timeline({ id }: { id: string }) {
  const events = useInfiniteQuery(trpc.devices.timeline.infiniteQueryOptions({ id }, byCursor));
  const empty = (
    <EmptyState icon={History} title="Nothing has happened yet">
      Sign-ins, renewals, revocations and uploads appear here.
    </EmptyState>
  );
  return (
    <section className="grid grid-cols-1 gap-3">
      <h2 className="font-semibold text-base">Timeline</h2>
      <EventList label="Timeline" query={events} deviceId={id} empty={empty} />
    </section>
  );
}
