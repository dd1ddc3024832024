import { clsx } from "clsx";
import type { ReactNode } from "react";

export type Column<Row> = {
  header: string;
  cell: (row: Row) => ReactNode;
  /** A column of buttons: at the row's end, its header for screen readers only. */
  actions?: boolean;
};

type Props<Row> = {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  rowKey: (row: Row) => string;
};

/** On a narrow screen each row becomes a card: its first cell the title, the others labelled. */
export function Table<Row>({ label, columns, rows, rowKey }: Props<Row>): ReactNode {
  return (
    <div className="relative overflow-x-auto rounded-lg border">
      <table aria-label={label} className="w-full max-sm:block">
        <thead className="border-b bg-canvas text-muted text-xs max-sm:sr-only">
          <tr>
            {columns.map(({ header, actions }) => (
              <th
                key={header}
                scope="col"
                className="h-9 whitespace-nowrap px-3 text-start font-medium first:ps-4"
              >
                <span className={clsx(actions && "sr-only")}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y max-sm:block">
          {rows.map((row) => (
            <tr
              key={rowKey(row)}
              className="relative hover:bg-canvas max-sm:grid max-sm:gap-1.5 max-sm:p-3"
            >
              {columns.map(({ header, cell, actions }, at) => (
                <td
                  key={header}
                  data-label={header}
                  className={clsx(
                    "wrap-break-word min-w-0 sm:max-w-sm sm:px-3 sm:py-2 sm:first:ps-4",
                    actions && "max-sm:empty:hidden sm:w-px sm:text-end",
                    !actions && at > 0 && labelledCell,
                  )}
                >
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const labelledCell =
  "max-sm:grid max-sm:grid-cols-[6.5rem_minmax(0,1fr)] max-sm:justify-items-start " +
  "max-sm:before:text-muted max-sm:before:content-[attr(data-label)] max-sm:empty:hidden";
