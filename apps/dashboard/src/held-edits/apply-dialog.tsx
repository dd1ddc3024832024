import { type Choices, diffData, type Field } from "@fieldcase/core";
import { Dialog, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { Refusal } from "../cases/refusal.tsx";
import { ChangeList } from "../history/change-list.tsx";
import { ConflictSides } from "./conflict-sides.tsx";
import type { HeldEdit } from "./held-edit.ts";

type Props = { edit: HeldEdit; seen: Case; fields?: Field[]; onClose: () => void };

export function ApplyDialog({ edit, seen, fields, onClose }: Props): ReactNode {
  const { conflicts, result } = edit;
  const changes = diffData(fields, seen.data, result.data);
  const toast = useToast();
  const apply = useMutation(
    trpc.heldEdits.resolve.mutationOptions({
      onSuccess: () => {
        toast("Held edit applied.");
        onClose();
      },
    }),
  );

  function run(form: FormData) {
    const choices: Choices = Object.fromEntries(
      conflicts.map(({ id }) => [id, form.get(id) === "mine" ? "mine" : "theirs"]),
    );
    // The two were fetched apart. If either is out of date, so is what this dialog shows.
    const revision = Math.min(seen.revision, edit.revision);
    apply.mutate({ ...caseKey(seen), heldEditId: edit.id, revision, choices });
  }

  return (
    <Dialog
      wide
      title={`Resolve the edit by ${edit.author.name}`}
      description={
        conflicts.length > 0
          ? "Choose which answer to keep wherever both sides changed it."
          : "It fits the current answers without a conflict."
      }
      onClose={onClose}
      action={{ label: "Apply", busy: apply.isPending, run }}
    >
      {conflicts.map((conflict) => (
        <ConflictSides key={conflict.id} conflict={conflict} fields={fields} choosable />
      ))}
      {changes.length > 0 && (
        <>
          <h3 className="border-t pt-4 font-semibold">Changes without a conflict</h3>
          <ChangeList changes={changes} fields={fields} />
        </>
      )}
      <Refusal error={apply.error} fields={fields} />
    </Dialog>
  );
}
