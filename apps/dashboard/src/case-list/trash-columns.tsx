import { hasRole } from "@fieldcase/core";
import { Button, type Column, RelativeTime, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { ArchiveRestore } from "lucide-react";
import { useCurrentUser } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { type CaseSummary, caseKey, caseTitle } from "../cases/case.ts";
import { CaseName, type Titles } from "../cases/case-columns.tsx";
import { CaseStatusBadge } from "../cases/case-status.tsx";

export function trashColumns(titles: Titles): Column<CaseSummary>[] {
  return [
    { header: "Case", cell: (row) => <CaseName row={row} titles={titles} /> },
    { header: "Status", cell: ({ status }) => <CaseStatusBadge status={status} /> },
    { header: "Held edits", cell: ({ openHeldEdits }) => openHeldEdits || null },
    { header: "Owner", cell: ({ owner }) => owner?.name },
    { header: "Deleted", cell: ({ deletedAt }) => deletedAt && <RelativeTime time={deletedAt} /> },
    { header: "Actions", actions: true, cell: (row) => <RestoreButton row={row} /> },
  ];
}

function RestoreButton({ row }: { row: CaseSummary }) {
  const me = useCurrentUser();
  const toast = useToast();
  const restore = useMutation(
    trpc.cases.restore.mutationOptions({
      onSuccess: () => toast(`${caseTitle(row)} is restored.`),
    }),
  );
  if (!row.deletedAt || !(hasRole(me, "reviewer") || row.owner?.id === me.id)) return null;
  return (
    <>
      <Button
        size="small"
        icon={ArchiveRestore}
        aria-label={`Restore ${caseTitle(row)}`}
        busy={restore.isPending}
        onClick={() => restore.mutate(caseKey(row))}
      >
        Restore
      </Button>
      {restore.error && (
        <p role="alert" className="mt-1 text-danger text-xs">
          {errorText(restore.error)}
        </p>
      )}
    </>
  );
}
