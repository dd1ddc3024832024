import type { Json, Pointer } from "@fieldcase/core";
import { type ReactNode, use } from "react";
import { MarginContext } from "./margin.ts";

type BesideProps = { label: string; path?: Pointer; children: ReactNode };

/** Adds whatever the page has to say beside this answer. */
export function WithMargin({ label, path, children }: BesideProps): ReactNode {
  const margin = use(MarginContext);
  if (!margin || path === undefined) return children;
  return (
    <div data-answer={path} className="grid grid-cols-[minmax(0,1fr)_auto] items-start">
      {children}
      {margin.beside(path, label)}
    </div>
  );
}

/** A label beside its answer, or above it where there is little room. */
export function AnswerRow({ label, path, children }: BesideProps): ReactNode {
  return (
    <div className="@container">
      <WithMargin label={label} path={path}>
        <dl className="wrap-anywhere grid @md:grid-cols-[minmax(0,1fr)_minmax(0,2fr)] gap-x-6 gap-y-0.5 py-2">
          <dt className="text-muted">
            <bdi>{label}</bdi>
          </dt>
          <dd>{children}</dd>
        </dl>
      </WithMargin>
    </div>
  );
}

type RowsProps = { rows: Json[]; children: (row: Json, at: number) => ReactNode };

export function NumberedRows({ rows, children }: RowsProps): ReactNode {
  const numbered = rows.map((row, at) => ({ row, number: at + 1 }));
  return (
    <ol className="my-1 grid gap-2">
      {numbered.map(({ row, number }) => (
        <li key={number} className="flex min-w-0 rounded-md border">
          <span className="w-7 shrink-0 rounded-s-md border-e bg-canvas py-2.5 text-center text-muted text-xs tabular-nums">
            {number}
          </span>
          <div className="min-w-0 flex-1 content-center px-3">{children(row, number - 1)}</div>
        </li>
      ))}
    </ol>
  );
}

export function Chips({ labels }: { labels: string[] }): ReactNode {
  const numbered = labels.map((label, at) => ({ label, at }));
  return (
    <ul className="flex flex-wrap gap-1">
      {numbered.map(({ label, at }) => (
        <li key={at} dir="auto" className="rounded bg-hover px-1.5">
          {label}
        </li>
      ))}
    </ul>
  );
}

export function Unanswered(): ReactNode {
  return <span className="text-muted italic">No answer</span>;
}

/** Runs in its own direction, and still starts beside its label. */
export function AnswerText({ children }: { children: string }): ReactNode {
  return (
    <p className="wrap-anywhere min-w-0 whitespace-pre-wrap">
      <bdi className="inline-block">{children}</bdi>
    </p>
  );
}
