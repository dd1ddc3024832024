import { Dialog } from "@fieldcase/ui";
import type { ReactNode } from "react";
import type { Lock } from "./lock-keeper.ts";

type Props = { lock: Lock; busy: boolean; error?: string; run: () => void; onClose: () => void };

export function BreakLockDialog({ lock, busy, error, run, onClose }: Props): ReactNode {
  return (
    <Dialog
      title={`Break the lock of ${lock.holder.name}?`}
      description="Their editor stops taking input and tells them that you did this. What they have typed is not lost: they can still save it, and it is then merged with later changes. This is recorded in the audit log."
      onClose={onClose}
      action={{ label: "Break lock", variant: "danger", busy, run }}
      error={error}
    />
  );
}
