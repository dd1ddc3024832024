import type { ReactNode } from "react";

type Props = { title: string; hint?: string; children: ReactNode };

export function Section({ title, hint, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-4">
      <div>
        <h2 className="font-semibold text-base">{title}</h2>
        {hint && <p className="text-muted">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
