import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { icon: LucideIcon; title: string; action?: ReactNode; children: ReactNode };

export function EmptyState({ icon: Icon, title, action, children }: Props): ReactNode {
  return (
    <div className="grid justify-items-center gap-1 rounded-lg border border-line-strong border-dashed px-6 py-14 text-center">
      <span className="mb-2 grid size-10 place-items-center rounded-full bg-hover text-muted">
        <Icon className="size-5" strokeWidth={1.75} />
      </span>
      <h2 className="font-semibold text-base">{title}</h2>
      <p className="wrap-anywhere max-w-sm text-muted">{children}</p>
      {action && <div className="mt-3">{action}</div>}
    </div>
  );
}
