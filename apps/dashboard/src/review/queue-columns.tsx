import { Badge, type Column, RelativeTime } from "@fieldcase/ui";
import { Inbox, MessageSquare } from "lucide-react";
import Link from "next/link";
import type { Outputs } from "../api/trpc.ts";
import { casePath, caseTitle } from "../cases/case.ts";
import { count } from "../shell/count.ts";
import { TwoLines } from "../shell/two-lines.tsx";

type QueuedCase = Outputs["review"]["queue"]["cases"][number];

/** `titles` holds each questionnaire's title by its code. */
export function queueColumns(titles: Map<string, string>, deed: string): Column<QueuedCase>[] {
  return [
    {
      header: "Case",
      cell: (row) => (
        // The link's box is stretched over the whole row.
        <Link href={casePath(row)} prefetch={false} className="block after:absolute after:inset-0">
          <TwoLines
            title={caseTitle(row)}
            detail={[row.name && row.code, titles.get(row.configuration)]
              .filter(Boolean)
              .join(" · ")}
          />
        </Link>
      ),
    },
    {
      header: "Kind",
      cell: ({ activeVersion }) =>
        activeVersion === null ? "First version" : `Update to version ${activeVersion}`,
    },
    {
      header: `${deed} by`,
      cell: ({ step }) => <bdi className="wrap-anywhere">{step.user.name}</bdi>,
    },
    { header: deed, cell: ({ step }) => <RelativeTime time={step.createdAt} /> },
    { header: "Attention", cell: (row) => <Attention {...row} /> },
  ];
}

function Attention({ openHeldEdits = 0, step }: QueuedCase) {
  if (openHeldEdits + step.comments === 0) return null;
  return (
    <div className="flex flex-wrap gap-1">
      {openHeldEdits > 0 && (
        <Badge tone="warning" icon={Inbox}>
          {count(openHeldEdits, "held edit")}
        </Badge>
      )}
      {step.comments > 0 && <Badge icon={MessageSquare}>{count(step.comments, "comment")}</Badge>}
    </div>
  );
}
