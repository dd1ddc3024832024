import { Notice, RelativeTime } from "@fieldcase/ui";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import type { Case } from "./case.ts";

export function LockNotice({ current: { lock } }: { current: Case }): ReactNode {
  if (!lock) return null;
  return (
    <Notice tone="warning" icon={Lock}>
      <strong className="font-medium">Locked by {lock.holder.name}</strong> on {lock.holder.device}.
      The lock runs out <RelativeTime time={lock.expiresAt} /> unless they go on editing.
    </Notice>
  );
}
