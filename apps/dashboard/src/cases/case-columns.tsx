import { Badge, type Column, RelativeTime } from "@fieldcase/ui";
import { GitMergeConflict, Inbox, Lock } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { count } from "../shell/count.ts";
import { TwoLines } from "../shell/two-lines.tsx";
import { type CaseSummary, casePath, caseTitle } from "./case.ts";
import { CaseStatusBadge } from "./case-status.tsx";

/** Each questionnaire's title by its code. */
export type Titles = Map<string, string>;

export function CaseName({ row, titles }: { row: CaseSummary; titles: Titles }): ReactNode {
  const detail = [row.name && row.code, titles.get(row.configuration)].filter(Boolean).join(" · ");
  return <TwoLines title={caseTitle(row)} detail={detail} />;
}

/** `lead` stands in front of a row's name. */
export function caseColumns(
  titles: Titles,
  lead?: (row: CaseSummary) => ReactNode,
): Column<CaseSummary>[] {
  return [
    {
      header: "Case",
      cell: (row) => (
        <div className="flex items-center gap-2">
          {lead?.(row)}
          {/* The link's box is stretched over the whole row. */}
          <Link
            href={casePath(row)}
            prefetch={false}
            className="min-w-0 after:absolute after:inset-0"
          >
            <CaseName row={row} titles={titles} />
          </Link>
        </div>
      ),
    },
    { header: "Status", cell: ({ status }) => <CaseStatusBadge status={status} /> },
    {
      header: "Version",
      cell: ({ version, activeVersion }) => (
        <span className="whitespace-nowrap tabular-nums">
          v{version}
          {activeVersion !== null && activeVersion !== version && (
            <span className="text-muted"> · v{activeVersion} active</span>
          )}
        </span>
      ),
    },
    { header: "Attention", cell: (row) => <Attention {...row} /> },
    { header: "Owner", cell: ({ owner }) => owner?.name },
    { header: "Updated", cell: ({ updatedAt }) => <RelativeTime time={updatedAt} /> },
  ];
}

function Attention({ lock, openHeldEdits = 0, hasConflict }: CaseSummary) {
  if (!lock && openHeldEdits === 0) return null;
  return (
    <div className="flex max-w-full flex-wrap gap-1">
      {hasConflict && (
        <Badge tone="danger" icon={GitMergeConflict}>
          Conflict
        </Badge>
      )}
      {!hasConflict && openHeldEdits > 0 && (
        <Badge tone="warning" icon={Inbox}>
          {count(openHeldEdits, "held edit")}
        </Badge>
      )}
      {lock && (
        <Badge tone="warning" icon={Lock}>
          Locked by {lock.holder.name}
        </Badge>
      )}
    </div>
  );
}
