import type { DeviceStatus } from "@fieldcase/core";
import { Badge, type Tone } from "@fieldcase/ui";
import { Ban, CircleCheck, ClockAlert, LogOut, type LucideIcon, Moon } from "lucide-react";
import type { ReactNode } from "react";

const looks: Record<DeviceStatus, { label: string; tone: Tone; icon: LucideIcon }> = {
  active: { label: "Active", tone: "success", icon: CircleCheck },
  idle: { label: "Idle", tone: "info", icon: Moon },
  expired: { label: "Expired", tone: "neutral", icon: ClockAlert },
  device_cap: { label: "Replaced by a newer device", tone: "neutral", icon: LogOut },
  signed_out: { label: "Signed out", tone: "neutral", icon: LogOut },
  copied: { label: "Signed out as copied", tone: "danger", icon: Ban },
  revoked: { label: "Revoked", tone: "danger", icon: Ban },
};

export function DeviceStatusBadge({ status }: { status: DeviceStatus }): ReactNode {
  const { label, ...look } = looks[status];
  return <Badge {...look}>{label}</Badge>;
}
