import { SelectInput } from "@fieldcase/ui";
import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { trpc } from "../api/trpc.ts";
import { type CaseKey, caseKey } from "../cases/case.ts";
import { byCursor } from "../shell/paged-table.tsx";
import { deedOf } from "./revision.ts";

const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

type Props = { of: CaseKey; label: string; value: number; onPick: (revision: number) => void };

/** Any revision, however old. Each option starts with its number, so typing that finds it. */
export function RevisionPicker({ of, label, value, onPick }: Props): ReactNode {
  const query = useInfiniteQuery(
    trpc.revisions.list.infiniteQueryOptions({ ...caseKey(of), order: "newest" }, byCursor),
  );
  const { hasNextPage, isFetching, isError, fetchNextPage } = query;
  useEffect(() => {
    if (hasNextPage && !isFetching && !isError) void fetchNextPage({ cancelRefetch: false });
  }, [hasNextPage, isFetching, isError, fetchNextPage]);

  const revisions = query.data?.pages.flatMap((page) => page.revisions) ?? [];
  return (
    <SelectInput
      label={label}
      value={value}
      hint={isError ? "The other revisions could not be loaded." : undefined}
      onChange={(event) => onPick(Number(event.target.value))}
    >
      {!revisions.some(({ revision }) => revision === value) && <option>{value}</option>}
      {[...Map.groupBy(revisions, ({ version }) => version)].map(([version, run]) => (
        <optgroup key={version} label={`Version ${version}`}>
          {run.map((entry) => (
            <option key={entry.revision} value={entry.revision}>
              {entry.revision} · {entry.user.name} {deedOf(entry)} ·{" "}
              {day.format(new Date(entry.createdAt))}
            </option>
          ))}
        </optgroup>
      ))}
    </SelectInput>
  );
}
