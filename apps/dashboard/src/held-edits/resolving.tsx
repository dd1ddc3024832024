import { Button } from "@fieldcase/ui";
import { type ReactNode, useEffect, useState } from "react";
import { rescueFocus } from "../cases/focus.ts";
import { Decisions, type ResolvingProps } from "./decisions.tsx";
import { DiscardDialog } from "./discard-dialog.tsx";
import { ApplyRefusal, Result } from "./result.tsx";

/** The decisions, with their result and its buttons beside them. */
export function Resolving(props: ResolvingProps): ReactNode {
  const { open, resolution } = props;
  const { choose, hindrance, isBusy, apply } = resolution;
  const [discarding, setDiscarding] = useState(false);
  // The buttons go when the edit is closed.
  useEffect(() => () => void rescueFocus(), []);
  return (
    <div className="grid grid-cols-1 items-start gap-8 xl:grid-cols-[minmax(0,1fr)_20rem]">
      <Decisions {...props} />
      <div className="rounded-lg border xl:sticky xl:top-4 xl:max-h-[calc(100dvh-2rem)] xl:overflow-y-auto">
        <div className="p-4">
          <Result {...props} />
        </div>
        <div className="grid gap-2 rounded-b-lg border-t bg-canvas px-4 py-3 xl:sticky xl:bottom-0">
          <ApplyRefusal {...props} />
          <p aria-live="polite" className="text-muted">
            {choose ? (hindrance ?? "Ready to apply.") : "Its author or a reviewer resolves it."}
          </p>
          {choose && (
            <div className="flex justify-end gap-2">
              <Button onClick={() => setDiscarding(true)}>Discard</Button>
              <Button
                variant="primary"
                disabled={!!hindrance}
                busy={isBusy && !hindrance}
                onClick={apply}
              >
                Apply
              </Button>
            </div>
          )}
        </div>
      </div>
      {discarding && (
        <DiscardDialog edit={open.heldEdit} of={open.case} onClose={() => setDiscarding(false)} />
      )}
    </div>
  );
}
