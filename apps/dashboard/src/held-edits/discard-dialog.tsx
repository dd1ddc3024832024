import { Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { type CaseKey, caseKey } from "../cases/case.ts";
import { useDone } from "../shell/use-done.ts";
import type { HeldEdit } from "./held-edit.ts";

type Props = { edit: Pick<HeldEdit, "id" | "author">; of: CaseKey; onClose: () => void };

export function DiscardDialog({ edit, of, onClose }: Props): ReactNode {
  const done = useDone("Held edit discarded.", onClose);
  const discard = useMutation(trpc.heldEdits.resolve.mutationOptions(done));
  return (
    <Dialog
      title={`Discard the edit by ${edit.author.name}?`}
      description="None of its changes will be applied, not even those without a conflict. The case stays as it is. This cannot be undone."
      onClose={onClose}
      error={errorText(discard.error)}
      action={{
        label: "Discard",
        variant: "danger",
        busy: discard.isPending,
        run: () => discard.mutate({ ...caseKey(of), heldEditId: edit.id, discard: true }),
      }}
    />
  );
}
