import { Button, Dialog, EmptyState, Notice, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { ArchiveRestore, Trash2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { PageHeader } from "../shell/page-header.tsx";
import { useDone } from "../shell/use-done.ts";
import { type CaseDialogProps, type CaseKey, caseKey, caseTitle } from "./case.ts";
import { rescueFocus } from "./focus.ts";

export function MoveToTrashDialog({ current, onClose }: CaseDialogProps): ReactNode {
  const done = useDone("Moved to the trash.", onClose);
  const call = useMutation(trpc.cases.delete.mutationOptions(done));
  const run = () => call.mutate(caseKey(current));
  return (
    <Dialog
      title={`Move ${caseTitle(current)} to the trash?`}
      description="It leaves the lists, and every phone at its next sync. Edits that arrive later are held. Its owner or a reviewer can restore it, with its history."
      error={errorText(call.error)}
      onClose={onClose}
      action={{ label: "Move to the trash", variant: "danger", busy: call.isPending, run }}
    >
      {current.lock && !current.lock.mine && (
        <Notice tone="warning">
          {current.lock.holder.name} is editing it, and will lose the lock.
        </Notice>
      )}
    </Dialog>
  );
}

/** The page of a case that is in the trash. */
export function DeletedCase({ address }: { address: CaseKey }): ReactNode {
  const toast = useToast();
  const call = useMutation(
    trpc.cases.restore.mutationOptions({ onSuccess: () => toast("Restored.") }),
  );
  useEffect(rescueFocus, []);
  const restore = (
    <Button
      variant="primary"
      icon={ArchiveRestore}
      busy={call.isPending}
      onClick={() => call.mutate(address)}
    >
      Restore
    </Button>
  );
  return (
    <>
      <PageHeader title="Case" />
      {call.error && <Notice tone="danger">{errorText(call.error)}</Notice>}
      <EmptyState icon={Trash2} title="This case is in the trash" action={restore}>
        Its owner or a reviewer can restore it, with all its answers and its history.
      </EmptyState>
    </>
  );
}
