import { Button, Dialog, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { History } from "lucide-react";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { Refusal } from "../cases/refusal.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { setParams } from "../shell/url-state.ts";
import { Changes } from "./changes.tsx";
import { useComparison } from "./use-comparison.ts";
import { viewParams } from "./view.ts";

export function BringBackButton({
  current,
  revision,
}: {
  current: Case;
  revision: number;
}): ReactNode {
  // Kept as it was at the click, so that no edit is undone that the preview did not show.
  const [seen, setSeen] = useState<Case>();
  return (
    <>
      {revision < current.revision && current.status !== "submitted" && (
        <Button size="small" icon={History} onClick={() => setSeen(current)}>
          Bring back revision {revision}
        </Button>
      )}
      {seen && <BringBackDialog seen={seen} to={revision} onClose={() => setSeen(undefined)} />}
    </>
  );
}

type Props = { seen: Case; to: number; onClose: () => void };

function BringBackDialog({ seen, to, onClose }: Props) {
  const toast = useToast();
  const preview = useComparison(seen, seen.revision, to);
  const call = useMutation(
    trpc.revisions.revert.mutationOptions({
      onSuccess: ({ outcome }) => {
        toast(
          outcome === "unchanged"
            ? "The case already has these answers."
            : `Revision ${to} was brought back.`,
        );
        setParams(viewParams());
      },
    }),
  );
  const effect =
    seen.status === "active"
      ? `Its answers open version ${seen.version + 1} as a draft, and version ${seen.version} stays in force.`
      : "Its answers are saved as a new revision.";
  const run = () => call.mutate({ ...caseKey(seen), to, revision: seen.revision });
  return (
    <Dialog
      wide
      title={`Bring back revision ${to}?`}
      description={`${effect} Everything since stays in the history. This is what will change:`}
      onClose={onClose}
      action={preview.data && { label: "Bring back", busy: call.isPending, run }}
    >
      <Loaded query={preview}>{(comparison) => <Changes comparison={comparison} />}</Loaded>
      <Refusal error={call.error} fields={preview.data?.answers.fields} />
    </Dialog>
  );
}
