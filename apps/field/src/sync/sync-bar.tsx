import { type Case, ClientError, type Progress } from "@fieldcase/client";
import { Button, Notice, RelativeTime } from "@fieldcase/ui";
import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { countCases } from "../cases/read-cases.ts";
import { errorText } from "../shell/error-text.ts";
import { sync, useSyncState } from "./keep-syncing.ts";

const steps: Record<Progress["step"], string> = {
  configurations: "Fetching forms",
  cases: "Sending cases",
  changes: "Fetching cases",
  photos: "Sending photos",
};

export function SyncBar({ cases }: { cases: Case[] }): ReactNode {
  const { isRunning, progress, error, doneAt } = useSyncState();
  const isOffline = error instanceof ClientError && error.code === "offline";
  const unsent = cases.filter(({ state }) => state.kind === "unsent").length;
  const stuck = cases.filter(({ state }) => state.kind !== "synced").length - unsent;

  function summary(): string {
    if (unsent > 0) return `${countCases(unsent)} to send`;
    return stuck > 0 ? `${countCases(stuck)} to look at` : "Nothing to send";
  }
  function detail(): ReactNode {
    if (isRunning) return progress ? `${steps[progress.step]}…` : "Syncing…";
    if (isOffline) return "Offline. You can keep working.";
    if (!doneAt) return "Not synced since you opened the app";
    return (
      <>
        Synced <RelativeTime time={doneAt} />
      </>
    );
  }

  return (
    <section aria-label="Sync" className="grid grid-cols-1 gap-2 rounded-lg bg-canvas p-3">
      <div className="flex items-center gap-3">
        <div className="min-w-0 flex-1">
          <p role="status" className="font-medium">
            {summary()}
          </p>
          <p className="text-muted text-xs">{detail()}</p>
        </div>
        <Button icon={RefreshCw} busy={isRunning} onClick={() => sync({ force: true })}>
          Sync
        </Button>
      </div>
      {progress?.total ? (
        <progress
          aria-label={steps[progress.step]}
          value={progress.done}
          max={progress.total}
          className="h-2 w-full"
        />
      ) : null}
      {error !== undefined && !isOffline && <Notice tone="warning">{errorText(error)}</Notice>}
    </section>
  );
}
