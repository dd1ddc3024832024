import { Dialog } from "@fieldcase/ui";
import type { ReactNode } from "react";
import type { Draft } from "./saving/draft.ts";

type Props = { draft: Draft; run: () => void; onClose: () => void };

export function DiscardDialog({ draft, run, onClose }: Props): ReactNode {
  return (
    <Dialog
      title="Discard the unsaved changes?"
      description="They are removed from this browser, and cannot be brought back."
      onClose={onClose}
      action={{ label: "Discard changes", variant: "danger", run }}
    >
      {draft.outstanding && (
        <p>One save has had no answer. If it did reach the server, it stays saved.</p>
      )}
      {draft.held && <p>The save that the server holds stays there, among the conflicts.</p>}
    </Dialog>
  );
}
