import { clsx } from "clsx";
import { CircleAlert, Info, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { type Tone, toneClasses } from "./tone.ts";

type Props = { tone?: Tone; icon?: LucideIcon; action?: ReactNode; children: ReactNode };

export function Notice({ tone = "info", icon, action, children }: Props): ReactNode {
  const Icon = icon ?? (tone === "danger" || tone === "warning" ? CircleAlert : Info);
  return (
    <div
      role={tone === "danger" ? "alert" : undefined}
      className={clsx(
        "flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border border-current/15 px-3 py-2.5",
        toneClasses[tone],
      )}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon className="mt-0.5 size-4 shrink-0" />
        <div className="wrap-anywhere min-w-0 text-ink">{children}</div>
      </div>
      {action && <div className="text-ink">{action}</div>}
    </div>
  );
}
