import type { Case, CaseState } from "@fieldcase/client";
import { Badge, type Tone } from "@fieldcase/ui";
import { Check, CircleAlert, GitMerge, type LucideIcon, Pause, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import { reviewComments } from "./review-comments.ts";

const states: Record<CaseState["kind"], { label: string; tone: Tone; icon: LucideIcon }> = {
  synced: { label: "On the server", tone: "success", icon: Check },
  unsent: { label: "Not sent yet", tone: "warning", icon: Smartphone },
  conflict: { label: "Conflict", tone: "danger", icon: GitMerge },
  held: { label: "Held", tone: "warning", icon: Pause },
  refused: { label: "Refused", tone: "danger", icon: CircleAlert },
};

const statuses: Record<Case["status"], string> = {
  draft: "Draft",
  submitted: "Submitted",
  active: "Published",
  superseded: "Superseded",
};

/** Whether the server has the case, and how far its review has come. */
export function CaseBadges({ of }: { of: Case }): ReactNode {
  const { label, ...look } = states[of.state.kind];
  const isReturned = reviewComments(of)[0]?.outcome === "returned";
  return (
    <span className="flex flex-wrap gap-1.5">
      <Badge {...look}>{label}</Badge>
      {isReturned ? (
        <Badge tone="info">Returned</Badge>
      ) : (
        <Badge>{statuses[of.submitting ? "submitted" : of.status]}</Badge>
      )}
    </span>
  );
}
