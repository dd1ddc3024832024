import { Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { Button } from "../../controls/button.tsx";

/** Stands where something was removed, and takes the focus from the button that went with it. */
export function Undo({ what, onUndo }: { what: string; onUndo: () => void }): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) button.current?.focus();
  }, []);
  return (
    <div className="flex items-center justify-between gap-3 rounded-lg border border-dashed py-1 ps-3 pe-1 text-muted">
      <bdi id={id} className="wrap-anywhere">
        {what} removed.
      </bdi>
      <Button ref={button} variant="ghost" icon={Undo2} aria-describedby={id} onClick={onUndo}>
        Undo
      </Button>
    </div>
  );
}
