import { hasRole } from "@fieldcase/core";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { caseColumns, type Titles } from "../cases/case-columns.tsx";
import { byCursor, PagedTable } from "../shell/paged-table.tsx";
import { BulkBar, RowCheckbox } from "./bulk-bar.tsx";
import type { Filters } from "./filters.ts";
import { BadFilter, isBadFilter, NoCases } from "./no-cases.tsx";
import { useOrder } from "./sort-select.tsx";
import { trashColumns } from "./trash-columns.tsx";
import { useSelection } from "./use-selection.ts";

export function CaseTable({ filters, titles }: { filters: Filters; titles: Titles }): ReactNode {
  const { sort, order } = useOrder();
  const cases = useInfiniteQuery(
    trpc.cases.list.infiniteQueryOptions(
      { ...filters, sort, order },
      { ...byCursor, placeholderData: keepPreviousData },
    ),
  );
  const mayReview = hasRole(useCurrentUser(), "reviewer") && !filters.deleted;
  const selection = useSelection(mayReview ? cases.data?.pages.flatMap((page) => page.cases) : []);
  if (isBadFilter(cases.error)) return <BadFilter />;

  const columns = filters.deleted
    ? trashColumns(titles)
    : caseColumns(titles, (row) => <RowCheckbox row={row} selection={selection} />);
  return (
    <>
      <BulkBar selection={selection} />
      <PagedTable
        label={filters.deleted ? "Trash" : "Cases"}
        query={cases}
        rowsOf={(page) => page.cases}
        columns={columns}
        empty={<NoCases filters={filters} />}
      />
    </>
  );
}
