import { Button, Notice } from "@fieldcase/ui";
import { LockOpen } from "lucide-react";
import type { ReactNode } from "react";
import { OthersLock } from "../../cases/lock-notice.tsx";
import { useObserved } from "../use-observed.ts";
import type { Workspace } from "../workspace.ts";

export function LockNotices({ workspace: { lock, edit } }: { workspace: Workspace }): ReactNode {
  const { others, brokenBy } = useObserved(lock);
  const { unsaved } = useObserved(edit);

  async function breakLock(): Promise<void> {
    if (!(await lock.take({ breakOthers: true }))) throw new Error("The server did not answer.");
  }

  const again = !others && (
    <Button size="small" onClick={() => lock.take()}>
      Go on editing
    </Button>
  );
  return (
    <>
      {brokenBy && (
        <Notice tone="warning" icon={LockOpen} action={again}>
          <strong className="font-medium">{brokenBy} broke your lock.</strong>{" "}
          {unsaved
            ? "What you typed is still here. Save it, and it is merged with any later changes."
            : "All your changes are saved."}
        </Notice>
      )}
      {others && (
        <OthersLock lock={others} breakLock={breakLock}>
          {!brokenBy && "You can edit here as soon as they have finished."}
        </OthersLock>
      )}
    </>
  );
}
