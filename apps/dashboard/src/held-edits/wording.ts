import type { HoldReason } from "@fieldcase/core";
import type { Tone } from "@fieldcase/ui";
import type { InboxEntry } from "./held-edit.ts";

export const reasons: Record<HoldReason, { label: string; sentence: string }> = {
  conflict: {
    label: "Somebody else edited meanwhile",
    sentence: "Held because somebody else had edited the case meanwhile.",
  },
  under_review: {
    label: "The case was under review",
    sentence: "Held because the case was under review.",
  },
  locked: { label: "The case was locked", sentence: "Held because the case was locked." },
  deleted: {
    label: "The case was in the trash",
    sentence: "Held because the case was in the trash.",
  },
  no_access: {
    label: "The author had lost access",
    sentence: "Held because its author had lost access to the case.",
  },
};

type Fate = { label: string; tone: Tone; how: (closer: string) => string };

export const fates: Record<InboxEntry["status"], Fate> = {
  open: { label: "Open", tone: "warning", how: () => "" },
  resolved: { label: "Applied", tone: "success", how: (closer) => `by ${closer}` },
  applied: { label: "Applied", tone: "success", how: () => "when it was sent again" },
  discarded: { label: "Discarded", tone: "neutral", how: (closer) => `by ${closer}` },
  replaced: { label: "Replaced", tone: "neutral", how: () => "by a later edit of its author" },
};

/** Follows the fate's label, as in "Discarded by Rui". */
export function howClosed({ status, closedBy }: InboxEntry): string {
  return fates[status].how(closedBy?.name ?? "somebody");
}
