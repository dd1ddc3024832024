import type { VersionStatus } from "@fieldcase/core";
import { Badge, type Tone } from "@fieldcase/ui";
import { Archive, CircleCheck, CircleDashed, Eye, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

const looks: Record<VersionStatus, { label: string; tone: Tone; icon: LucideIcon }> = {
  draft: { label: "Draft", tone: "neutral", icon: CircleDashed },
  submitted: { label: "Submitted", tone: "info", icon: Eye },
  active: { label: "Active", tone: "success", icon: CircleCheck },
  superseded: { label: "Superseded", tone: "neutral", icon: Archive },
};

export function CaseStatusBadge({ status }: { status: VersionStatus }): ReactNode {
  const { label, ...look } = looks[status];
  return <Badge {...look}>{label}</Badge>;
}
