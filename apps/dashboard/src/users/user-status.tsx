import type { AccountStatus } from "@fieldcase/core";
import { Badge, type Tone } from "@fieldcase/ui";
import { Ban, CircleCheck, ClockAlert, KeyRound, type LucideIcon, Mail } from "lucide-react";
import type { ReactNode } from "react";
import type { ListedUser } from "./user.ts";

type Look = { label: string; tone: Tone; icon: LucideIcon };

const looks: Record<AccountStatus, Look> = {
  active: { label: "Active", tone: "success", icon: CircleCheck },
  invited: { label: "Invited", tone: "info", icon: Mail },
  no_password: { label: "Needs a new password", tone: "warning", icon: KeyRound },
  suspended: { label: "Suspended", tone: "danger", icon: Ban },
};
const lapsed: Look = { label: "Invitation ended", tone: "warning", icon: ClockAlert };

export function UserStatus({ user: { status, openLink } }: { user: ListedUser }): ReactNode {
  const { label, ...look } = status === "invited" && !openLink ? lapsed : looks[status];
  return <Badge {...look}>{label}</Badge>;
}
