import type { Outputs } from "../api/trpc.ts";

export type HeldEdit = Outputs["heldEdits"]["list"]["heldEdits"][number];
export type InboxEntry = Outputs["heldEdits"]["inbox"]["heldEdits"][number];
export type HeldEditDetails = Outputs["heldEdits"]["get"];

/** One that is open, in a case that the user may read. */
export type OpenHeldEdit = HeldEditDetails & Required<Pick<HeldEditDetails, "case" | "plan">>;

export function isOpen(details: HeldEditDetails): details is OpenHeldEdit {
  return details.case !== undefined && details.plan !== undefined;
}

export function heldEditPath({ id }: { id: string }): string {
  return `/conflicts/${id}`;
}
