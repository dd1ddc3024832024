import { hasRole } from "@fieldcase/core";
import { Button, Notice, RelativeTime } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Lock } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { BreakLockDialog } from "../editor/locking/break-lock-dialog.tsx";
import type { Lock as HeldLock } from "../editor/locking/lock-keeper.ts";
import { type Case, caseKey } from "./case.ts";

export function LockNotice({ current }: { current: Case }): ReactNode {
  const release = useMutation(trpc.locks.release.mutationOptions());
  const { lock } = current;
  // This browser's own lock keeps nobody here out.
  if (!lock || lock.mine) return null;
  return <OthersLock lock={lock} breakLock={() => release.mutateAsync(caseKey(current))} />;
}

type Props = { lock: HeldLock; breakLock: () => Promise<unknown>; children?: ReactNode };

/** Says who holds a lock, and lets a reviewer break it. */
export function OthersLock({ lock, breakLock, children }: Props): ReactNode {
  const mayBreak = hasRole(useCurrentUser(), "reviewer");
  const [asking, setAsking] = useState(false);
  const call = useMutation({ mutationFn: breakLock, onSuccess: () => setAsking(false) });
  const action = mayBreak && (
    <Button size="small" onClick={() => setAsking(true)}>
      Break lock
    </Button>
  );
  return (
    <Notice tone="warning" icon={Lock} action={action}>
      <strong className="font-medium">Locked by {lock.holder.name}</strong> on {lock.holder.device}.
      The lock runs out <RelativeTime time={lock.expiresAt} /> unless they go on editing. {children}
      {asking && (
        <BreakLockDialog
          lock={lock}
          busy={call.isPending}
          error={errorText(call.error)}
          run={() => call.mutate()}
          onClose={() => setAsking(false)}
        />
      )}
    </Notice>
  );
}
