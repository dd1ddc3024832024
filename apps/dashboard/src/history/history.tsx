import type { VersionStatus } from "@fieldcase/core";
import { Button, buttonClass } from "@fieldcase/ui";
import { useInfiniteQuery } from "@tanstack/react-query";
import { GitCompareArrows } from "lucide-react";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { CaseStatusBadge } from "../cases/case-status.tsx";
import { focusOn } from "../cases/focus.ts";
import { Loaded } from "../shell/loaded.tsx";
import { byCursor } from "../shell/paged-table.tsx";
import { PastLink } from "./past-panel.tsx";
import { RevisionEntry } from "./revision-entry.tsx";

const pageSize = 25;

/** Versions and their revisions, the newest first. */
export function History({ current }: { current: Case }): ReactNode {
  const input = { ...caseKey(current), order: "newest", limit: pageSize } as const;
  const query = useInfiniteQuery(trpc.revisions.list.infiniteQueryOptions(input, byCursor));
  const loaded = query.data?.pages.flatMap((page) => page.revisions) ?? [];
  // Numbers can jump, so an entry waits until the one that it is compared with has loaded.
  const entries = loaded
    .slice(0, query.hasNextPage ? -1 : undefined)
    .map((entry, at) => ({ entry, previous: loaded[at + 1]?.revision }));
  const lastEdit = entries.find(({ entry }) => entry.paths.length > 0) ?? entries[0];

  // The keyboard goes on from the first of the older entries, not from below the last.
  const [firstOlder, setFirstOlder] = useState<number>();
  function showOlder() {
    setFirstOlder(entries.at(-1)?.previous);
    void query.fetchNextPage();
  }

  return (
    <section id="history" aria-label="History" className="grid grid-cols-1 gap-3">
      <div className="flex items-center justify-between">
        <h2 className="font-semibold text-base leading-8">History</h2>
        {lastEdit && entries.length > 1 && (
          <PastLink
            view={{ from: lastEdit.previous ?? lastEdit.entry.revision, to: current.revision }}
            className={buttonClass({ size: "small" })}
          >
            <GitCompareArrows className="size-3.5" />
            Compare
          </PastLink>
        )}
      </div>
      <Loaded query={query}>
        {() =>
          [...Map.groupBy(entries, ({ entry }) => entry.version)].map(([version, run]) => (
            <div key={version}>
              <h3 className="mb-3 flex items-center justify-between border-b pb-2 font-medium">
                Version {version} <CaseStatusBadge status={statusOf(version, current)} />
              </h3>
              <ol>
                {run.map((step) => (
                  <RevisionEntry
                    key={step.entry.revision}
                    {...step}
                    configuration={current.configuration}
                    ref={step.entry.revision === firstOlder ? focusOn : undefined}
                  />
                ))}
              </ol>
            </div>
          ))
        }
      </Loaded>
      {query.hasNextPage && (
        <Button busy={query.isFetchingNextPage} onClick={showOlder}>
          Show older revisions
        </Button>
      )}
    </section>
  );
}

function statusOf(version: number, current: Case): VersionStatus {
  if (version >= current.version) return current.status;
  return version === current.activeVersion ? "active" : "superseded";
}
