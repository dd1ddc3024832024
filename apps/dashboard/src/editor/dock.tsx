import type { Fault } from "@fieldcase/core";
import { Button, focusAnswer } from "@fieldcase/ui";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Case } from "../cases/case.ts";
import { DiscardDialog } from "./discard-dialog.tsx";
import { newId } from "./new-id.ts";
import { ArrivalNotice } from "./notices/arrival-notice.tsx";
import { AttentionNotices } from "./notices/attention-notices.tsx";
import { CaseNotices } from "./notices/case-notices.tsx";
import { LockNotices } from "./notices/lock-notices.tsx";
import { PhotoNotices } from "./notices/photo-notices.tsx";
import { SaveNotices } from "./notices/save-notices.tsx";
import { freshDraft } from "./saving/draft.ts";
import { SubmitDialog } from "./submit-dialog.tsx";
import { useClearance } from "./use-clearance.ts";
import type { Standard } from "./use-faults.ts";
import { useObserved } from "./use-observed.ts";
import type { Shut } from "./use-server-case.ts";
import type { Start, Workspace } from "./workspace.ts";

type Props = {
  workspace: Workspace;
  current?: Case;
  shut?: Shut;
  readOnly: boolean;
  faults: Fault[];
  check: (standard: Standard) => Fault[];
  restart: (start: Start) => void;
};

/** Stays at the foot of the window, so that news is seen from any question and moves none. */
export function Dock(props: Props): ReactNode {
  const { workspace, current, shut, readOnly, faults, check, restart } = props;
  const { unsaved, baseRevision, clashes, held } = useObserved(workspace.edit);
  const { phase } = useObserved(workspace.saver);
  const [dialog, setDialog] = useState<"submit" | "discard">();
  const close = (): void => setDialog(undefined);

  function passes(standard: Standard): boolean {
    const [first] = check(standard);
    if (first) focusAnswer(first.path);
    return !first;
  }

  function save(): void {
    if (passes("valid")) void workspace.saver.save();
  }

  function submit(): void {
    if (clashes[0]) focusAnswer(clashes[0].shownAt);
    else if (passes("complete")) setDialog("submit");
  }

  function discard(): void {
    const { id, edition, base } = workspace.edit.draft;
    workspace.discard();
    const latest = current?.edition === edition ? current : base;
    const { revision, data } = latest;
    // A creation that went unanswered may have taken the id.
    restart({ draft: freshDraft(revision > 0 ? id : newId(), edition, { revision, data }) });
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isCommand = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    // On a keyboard without Latin letters, the key is known by its place.
    const isS = /^[a-z]$/i.test(event.key) ? /s/i.test(event.key) : event.code === "KeyS";
    if (!isCommand || !isS) return;
    event.preventDefault();
    if (!event.repeat && !dialog) save();
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  const resting = baseRevision > 0 ? "All changes saved" : "Not created yet";
  const changed = held === "open" ? "Held, not applied" : "Unsaved changes";
  const status = {
    sending: "Saving…",
    waiting: "Not saved yet",
    idle: unsaved ? changed : resting,
  };
  return (
    <section
      ref={useClearance()}
      aria-label="Saving"
      className="sticky bottom-0 z-20 -mx-4 -mb-4 border-t bg-surface px-4 sm:-mx-8 sm:-mb-6 sm:px-8 lg:rounded-b-xl"
    >
      <div aria-live="polite" className="grid max-h-[40dvh] grid-cols-1 overflow-y-auto *:mt-2">
        <SaveNotices workspace={workspace} current={current} />
        <CaseNotices current={current} shut={shut} unsaved={unsaved} />
        {!shut && <LockNotices workspace={workspace} />}
        <ArrivalNotice workspace={workspace} />
        <AttentionNotices workspace={workspace} faults={faults} />
        <PhotoNotices workspace={workspace} />
      </div>
      <div className="flex flex-wrap items-center justify-end gap-2 py-2.5">
        <p role="status" className="me-auto text-muted">
          {status[phase]}
        </p>
        {unsaved && phase !== "sending" && (
          <Button variant="ghost" onClick={() => setDialog("discard")}>
            Discard
          </Button>
        )}
        {!readOnly && (unsaved || current?.status !== "active") && (
          <Button aria-label="Submit for review" onClick={submit}>
            <span>
              Submit<span className="max-sm:hidden"> for review</span>
            </span>
          </Button>
        )}
        <Button
          variant="primary"
          title="Ctrl+S"
          aria-keyshortcuts="Control+S Meta+S"
          disabled={readOnly && !unsaved}
          onClick={save}
        >
          Save
        </Button>
      </div>
      {dialog === "submit" && <SubmitDialog workspace={workspace} onClose={close} />}
      {dialog === "discard" && (
        <DiscardDialog draft={workspace.edit.draft} run={discard} onClose={close} />
      )}
    </section>
  );
}
