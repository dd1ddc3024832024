import { Button, Notice, RelativeTime } from "@fieldcase/ui";
import { History } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { useCurrentUser } from "../../account/current-user.ts";
import { DiscardDialog } from "../discard-dialog.tsx";
import { browserShelf } from "../keeping/browser-shelf.ts";
import { draftPrefix, dropDraft, type Kept, keptDrafts } from "../keeping/draft-slot.ts";
import { useObserved } from "../use-observed.ts";
import type { Start, Workspace } from "../workspace.ts";

type Props = { workspace: Workspace; keptAt?: string; restart: (start: Start) => void };

/** The work that this editor took up from the browser's storage, and any that other tabs have. */
export function KeptNotices({ workspace, keptAt, restart }: Props): ReactNode {
  const { edit, slot, caseKey } = workspace;
  const { unsaved, baseRevision } = useObserved(edit);
  const [wasSaved, setWasSaved] = useState(false);
  if (!unsaved && !wasSaved) setWasSaved(true);
  const [others, setOthers] = useState<Kept[]>([]);
  const [doomed, setDoomed] = useState<Kept>();

  const id = baseRevision > 0 ? caseKey.id : undefined;
  const prefix = draftPrefix(useCurrentUser().id, caseKey.configuration, id);
  const look = useCallback(() => {
    setOthers(keptDrafts(browserShelf(), prefix).filter(({ key }) => !slot.owns(key)));
  }, [prefix, slot]);
  useEffect(() => {
    look();
    addEventListener("storage", look);
    return () => removeEventListener("storage", look);
  }, [look]);

  function discard({ key }: Kept): void {
    dropDraft(browserShelf(), key);
    setDoomed(undefined);
    look();
  }

  const actions = (kept: Kept): ReactNode => (
    <div className="flex gap-2">
      <Button size="small" disabled={unsaved} onClick={() => restart(kept)}>
        Open them here
      </Button>
      <Button size="small" onClick={() => setDoomed(kept)}>
        Discard them
      </Button>
    </div>
  );
  return (
    <>
      {keptAt && !wasSaved && (
        <Notice icon={History}>
          The unsaved changes that you left here <RelativeTime time={keptAt} /> are back.
        </Notice>
      )}
      {others.map((kept) => (
        <Notice key={kept.key} icon={History} action={actions(kept)}>
          You have unsaved changes from another tab, last kept <RelativeTime time={kept.keptAt} />.
          {unsaved && " Save this form first to open them here."}
        </Notice>
      ))}
      {doomed && (
        <DiscardDialog
          draft={doomed.draft}
          run={() => discard(doomed)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </>
  );
}
