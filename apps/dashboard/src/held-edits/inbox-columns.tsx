import { Badge, type Column, RelativeTime } from "@fieldcase/ui";
import Link from "next/link";
import { caseTitle } from "../cases/case.ts";
import { TwoLines } from "../shell/two-lines.tsx";
import { heldEditPath, type InboxEntry } from "./held-edit.ts";
import { fates, howClosed, reasons } from "./wording.ts";

export const openColumns: Column<InboxEntry>[] = [
  {
    header: "Case",
    cell: (edit) => (
      <Link href={heldEditPath(edit)} className="block after:absolute after:inset-0">
        <TwoLines title={caseTitle(edit.case)} detail={edit.case.name && edit.case.code} />
      </Link>
    ),
  },
  {
    header: "Sent by",
    cell: ({ author, device }) => (
      <TwoLines title={author.name} detail={device?.name ?? "Dashboard"} />
    ),
  },
  { header: "Held because", cell: ({ reason }) => reasons[reason].label },
  { header: "Sent", cell: ({ createdAt }) => <RelativeTime time={createdAt} /> },
];

const fate: Column<InboxEntry> = {
  header: "Fate",
  cell: (edit) => (
    <div>
      <Badge tone={fates[edit.status].tone}>{fates[edit.status].label}</Badge>
      <p className="wrap-anywhere text-muted text-xs">
        {howClosed(edit)} {edit.closedAt && <RelativeTime time={edit.closedAt} />}
      </p>
    </div>
  ),
};

export const closedColumns: Column<InboxEntry>[] = [...openColumns, fate];
