import type { ReactNode } from "react";

type Props = { title: string; action?: ReactNode; facts: [label: string, value: ReactNode][] };

export function FactCard({ title, action, facts }: Props): ReactNode {
  return (
    <section aria-label={title} className="rounded-lg border">
      <div className="flex min-h-11 items-center justify-between gap-4 border-b px-4 py-1">
        <h2 className="font-semibold">{title}</h2>
        {action}
      </div>
      <dl className="grid gap-2 p-4">
        {facts.map(([label, value]) => (
          <div key={label} className="grid grid-cols-[8rem_minmax(0,1fr)] gap-3">
            <dt className="wrap-anywhere text-muted">{label}</dt>
            <dd className="wrap-anywhere">{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
