import { Button, type Column, Table } from "@fieldcase/ui";
import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Loaded } from "./loaded.tsx";

/** For `infiniteQueryOptions`: every list of the API pages by `cursor`. */
export const byCursor = {
  getNextPageParam: (page: { cursor: string | null }): string | null => page.cursor,
};

type Props<Page, Row> = {
  label: string;
  query: UseInfiniteQueryResult<{ pages: Page[] }, unknown>;
  rowsOf: (page: Page) => Row[];
  columns: Column<Row>[];
  empty: ReactNode;
};

export function PagedTable<Page, Row extends { id: string }>(props: Props<Page, Row>): ReactNode {
  const { label, query, rowsOf, columns, empty } = props;
  return (
    <Loaded query={query}>
      {({ pages }) => {
        const rows = pages.flatMap(rowsOf);
        if (rows.length === 0) return empty;
        return (
          <>
            <Table label={label} columns={columns} rows={rows} rowKey={(row) => row.id} />
            {query.hasNextPage && (
              <Button
                className="justify-self-center"
                busy={query.isFetchingNextPage}
                onClick={() => query.fetchNextPage()}
              >
                Show more
              </Button>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
