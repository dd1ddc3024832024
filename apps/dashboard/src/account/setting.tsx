import type { ReactNode } from "react";

type Props = { title: string; actions: ReactNode; children: ReactNode };

/** One line of the account page: what holds now, and the buttons that change it. */
export function Setting({ title, actions, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="flex flex-wrap items-center gap-x-6 gap-y-3 p-4">
      <div className="grid min-w-0 flex-1 basis-64 gap-0.5">
        <h2 className="font-medium">{title}</h2>
        <div className="wrap-anywhere text-muted">{children}</div>
      </div>
      <div className="flex flex-wrap gap-2">{actions}</div>
    </section>
  );
}
