import type { Json } from "@fieldcase/core";
import type { ReactNode } from "react";

/** A label beside its answer, or above it where there is little room. */
export function AnswerRow({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="@container">
      <dl className="wrap-anywhere grid @md:grid-cols-[minmax(0,1fr)_minmax(0,2fr)] gap-x-6 gap-y-0.5 py-2">
        <dt dir="auto" className="text-muted">
          {label}
        </dt>
        <dd>{children}</dd>
      </dl>
    </div>
  );
}

type RowsProps = { rows: Json[]; children: (row: Json) => ReactNode };

export function NumberedRows({ rows, children }: RowsProps): ReactNode {
  const numbered = rows.map((row, at) => ({ row, number: at + 1 }));
  return (
    <ol className="my-1 grid gap-2">
      {numbered.map(({ row, number }) => (
        <li key={number} className="flex min-w-0 rounded-md border">
          <span className="w-7 shrink-0 rounded-s-md border-e bg-canvas py-2.5 text-center text-muted text-xs tabular-nums">
            {number}
          </span>
          <div className="min-w-0 flex-1 content-center px-3">{children(row)}</div>
        </li>
      ))}
    </ol>
  );
}

export function Unanswered(): ReactNode {
  return <span className="text-muted italic">No answer</span>;
}

export function AnswerText({ children }: { children: string }): ReactNode {
  return (
    <p dir="auto" className="wrap-anywhere min-w-0 whitespace-pre-wrap">
      {children}
    </p>
  );
}
