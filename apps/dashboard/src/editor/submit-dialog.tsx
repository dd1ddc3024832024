import { imageIds } from "@fieldcase/core";
import { Dialog, TextArea, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { casePath } from "../cases/case.ts";
import { Refusal } from "../cases/refusal.tsx";
import { useObserved } from "./use-observed.ts";
import type { Workspace } from "./workspace.ts";

type Props = { workspace: Workspace; onClose: () => void };

/** Saves, then submits, and only the answers that the person has had before them. */
export function SubmitDialog({ workspace, onClose }: Props): ReactNode {
  const { edit, saver, store, photos, configuration, caseKey } = workspace;
  const router = useRouter();
  const toast = useToast();
  const [seen] = useState(edit.state.arrivals.length);
  const [obstacle, setObstacle] = useState<string>();
  const { phase } = useObserved(saver);
  const call = useMutation(
    trpc.cases.submit.mutationOptions({
      onSuccess: () => {
        toast("Submitted for review.");
        router.push(casePath(caseKey));
      },
    }),
  );

  function findObstacle(): string | undefined {
    const shown = imageIds(configuration, store.data);
    if (edit.state.arrivals.length > seen) {
      return "Somebody has just changed this case. Cancel, and read their changes first.";
    }
    if (edit.state.unsaved || edit.state.baseRevision === 0) {
      return "Your changes could not be saved, so nothing was submitted. Cancel to see why.";
    }
    if (photos.state.photos.some(({ id }) => shown.includes(id))) {
      return "A photo is not uploaded yet, so the reviewer could not see it.";
    }
    return undefined;
  }

  async function run(form: FormData): Promise<void> {
    call.reset();
    await saver.save();
    const found = findObstacle();
    setObstacle(found);
    const comment = String(form.get("comment")).trim() || undefined;
    if (!found) call.mutate({ ...caseKey, revision: edit.state.baseRevision, comment });
  }

  const busy = phase === "sending" || call.isPending || call.isSuccess;
  return (
    <Dialog
      title="Submit for review?"
      description="Your changes are saved first. Then nobody can edit the case until a reviewer has published or returned it."
      onClose={onClose}
      action={{ label: "Submit", busy, run }}
      error={obstacle}
    >
      <TextArea name="comment" label="Comment (optional)" maxLength={10_000} />
      <Refusal error={call.error} fields={configuration.fields} />
    </Dialog>
  );
}
