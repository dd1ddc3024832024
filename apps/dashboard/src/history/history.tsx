import { type Field, versionStatus } from "@fieldcase/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { CaseStatusBadge } from "../cases/case-status.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { RevisionEntry } from "./revision-entry.tsx";

/** Versions and their revisions, the newest first. */
export function History({ current, fields }: { current: Case; fields?: Field[] }): ReactNode {
  const query = useQuery(trpc.revisions.list.queryOptions(caseKey(current)));
  return (
    <section id="history" aria-label="History" className="grid grid-cols-1 gap-3">
      <h2 className="font-semibold text-base leading-8">History</h2>
      <Loaded query={query}>
        {({ revisions }) => {
          const newestFirst = revisions.toSorted((a, b) => b.revision - a.revision);
          const entries = newestFirst.map((entry, at) => ({
            entry,
            previous: newestFirst[at + 1],
          }));
          return [...Map.groupBy(entries, ({ entry }) => entry.version)].map(([version, run]) => (
            <div key={version}>
              <h3 className="mb-3 flex items-center justify-between border-b pb-2 font-medium">
                Version {version} <CaseStatusBadge status={versionStatus(version, current)} />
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
