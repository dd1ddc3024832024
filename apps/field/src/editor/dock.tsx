import type { Case, Fault } from "@fieldcase/client";
import {
  Button,
  buttonClass,
  Dialog,
  focusAnswer,
  Notice,
  useHasUnfinished,
  useToast,
} from "@fieldcase/ui";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import { Link, useLocation } from "wouter";
import { client } from "../device/client.ts";
import { letGo, useHold } from "../shell/leaving.ts";
import { useAction } from "../shell/use-action.ts";
import type { Draft } from "./draft.ts";

type Props = { draft: Draft; current?: Case; readOnly: boolean; check(): Fault[] };

const unfinishedWarning = "A photo or a position has not been added yet, and would be left out.";

/** Whether the answers are saved, and the ways out of the form. */
export function Dock({ draft, current, readOnly, check }: Props): ReactNode {
  useSyncExternalStore(draft.subscribe, draft.version);
  const [isSubmitting, setSubmitting] = useState(false);
  const hasUnfinished = useHasUnfinished();
  const leaving = useHold(hasUnfinished);
  const isStuck = current?.state.kind === "conflict" || current?.state.kind === "held";
  const isPublished = current?.status === "active" && current.state.kind === "synced";

  function submit(): void {
    const [fault] = check();
    if (fault) focusAnswer(fault.path);
    else setSubmitting(true);
  }
  function status(): string {
    if (draft.error || hasUnfinished) return "Not all saved";
    if (draft.isSaving) return "Saving…";
    return draft.id ? "Saved on this phone" : "Saves as you type";
  }
  const retry = draft.isOvertaken ? (
    <Button onClick={() => draft.dropUnsaved()}>Drop what is not saved</Button>
  ) : (
    <Button onClick={() => draft.save()}>Save again</Button>
  );
  return (
    <>
      {draft.error && !draft.isHalfTyped && (
        <Notice tone="danger" action={retry}>
          {draft.error}
        </Notice>
      )}
      <div className="flex items-center gap-2">
        <p className={`min-w-0 flex-1 text-xs ${draft.error ? "text-danger" : "text-muted"}`}>
          {draft.isHalfTyped ? draft.error : status()}
        </p>
        <Link href="/" className={buttonClass({ size: "large" })}>
          Close
        </Link>
        {!readOnly && !isStuck && !isPublished && (
          <Button variant="primary" size="large" onClick={submit}>
            Submit
          </Button>
        )}
      </div>
      {isSubmitting && <SubmitDialog draft={draft} onClose={() => setSubmitting(false)} />}
      {leaving && (
        <Dialog
          title="Close without it?"
          description={unfinishedWarning}
          onClose={leaving.stay}
          action={{ label: "Close without it", run: leaving.leave }}
        />
      )}
    </>
  );
}

function SubmitDialog({ draft, onClose }: { draft: Draft; onClose: () => void }): ReactNode {
  const [seen] = useState(draft.store.data);
  const [, navigate] = useLocation();
  const toast = useToast();
  const action = useAction();
  const hasUnfinished = useHasUnfinished();
  async function submit(): Promise<void> {
    await draft.save();
    if (draft.error || !draft.id) throw new Error(draft.error);
    await client.submit(draft.id, seen);
    toast("Submitted. It goes out with the next sync.");
    letGo();
    navigate("/");
  }
  return (
    <Dialog
      title="Submit for review?"
      description="You cannot edit the case again until a reviewer has published or returned it."
      onClose={onClose}
      error={action.error}
      action={{ label: "Submit", busy: action.busy, run: () => action.run(submit) }}
    >
      {hasUnfinished && <Notice tone="warning">{unfinishedWarning}</Notice>}
    </Dialog>
  );
}
