import type { Field, VersionStatus } from "@fieldcase/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { CaseStatusBadge } from "../cases/case-status.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { byCursor } from "../shell/paged-table.tsx";
import { RevisionEntry } from "./revision-entry.tsx";

/** Versions and their revisions, the newest first. */
export function History({ current, fields }: { current: Case; fields?: Field[] }): ReactNode {
  const query = useInfiniteQuery(
    trpc.revisions.list.infiniteQueryOptions(caseKey(current), byCursor),
  );
  // Pages come oldest first, so the top of the history is on the last one.
  useEffect(() => {
    if (query.hasNextPage && !query.isFetching && !query.isError) void query.fetchNextPage();
  }, [query]);

  return (
    <section id="history" aria-label="History" className="grid grid-cols-1 gap-3">
      <h2 className="font-semibold text-base leading-8">History</h2>
      <Loaded query={query}>
        {({ pages }) => {
          const newestFirst = pages.flatMap((page) => page.revisions).reverse();
          const entries = newestFirst.map((entry, at) => ({
            entry,
            previous: newestFirst[at + 1],
          }));
          return [...Map.groupBy(entries, ({ entry }) => entry.version)].map(([version, run]) => (
            <div key={version}>
              <h3 className="mb-3 flex items-center justify-between border-b pb-2 font-medium">
                Version {version} <CaseStatusBadge status={statusOf(version, current)} />
              </h3>
              <ol>
                {run.map((step) => (
                  <RevisionEntry key={step.entry.revision} {...step} of={current} fields={fields} />
                ))}
              </ol>
            </div>
          ));
        }}
      </Loaded>
    </section>
  );
}

function statusOf(version: number, current: Case): VersionStatus {
  if (version >= current.version) return current.status;
  return version === current.activeVersion ? "active" : "superseded";
}
