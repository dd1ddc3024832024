import type { Outputs } from "../api/trpc.ts";

export type Case = Outputs["cases"]["get"]["case"];
export type CaseSummary = Outputs["cases"]["list"]["cases"][number];

export type CaseKey = { configuration: string; id: string };

export type CaseDialogProps = { current: Case; onClose: () => void };

export function caseKey({ configuration, id }: CaseKey): CaseKey {
  return { configuration, id };
}

export function casePath({ configuration, id }: CaseKey): string {
  return `/cases/${encodeURIComponent(configuration)}/${encodeURIComponent(id)}`;
}

/** The page is exported once for all cases, so its own route parameters are placeholders. */
export function caseKeyFromPath(pathname: string): CaseKey {
  const [, , configuration = "", id = ""] = pathname.split("/").map(decodeURIComponent);
  return { configuration, id };
}

export function caseTitle({ name, code }: Pick<Case, "name" | "code">): string {
  return name ?? code;
}
