import type { Tone } from "@fieldcase/ui";
import { Check, GitMerge, History, type LucideIcon, Pencil, Plus, Send, Undo2 } from "lucide-react";
import type { Outputs } from "../api/trpc.ts";

export type Revision = Outputs["revisions"]["list"]["revisions"][number];

export const outcomes: Record<Revision["outcome"], { did: string; icon: LucideIcon; tone: Tone }> =
  {
    created: { did: "created the case", icon: Plus, tone: "neutral" },
    updated: { did: "edited", icon: Pencil, tone: "neutral" },
    merged: { did: "edited (merged)", icon: GitMerge, tone: "neutral" },
    resolved: { did: "applied a held edit", icon: GitMerge, tone: "neutral" },
    reverted: { did: "brought back revision", icon: History, tone: "neutral" },
    submitted: { did: "submitted for review", icon: Send, tone: "info" },
    published: { did: "published", icon: Check, tone: "success" },
    returned: { did: "returned", icon: Undo2, tone: "warning" },
  };

/** What follows the person's name. */
export function deedOf({ outcome, baseRevision }: Revision): string {
  const { did } = outcomes[outcome];
  return outcome === "reverted" ? `${did} ${baseRevision}` : did;
}
