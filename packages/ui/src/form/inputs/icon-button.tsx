import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { icon: LucideIcon; label: string; unavailable?: boolean; onClick: () => void };

export function IconButton({ icon: Icon, label, unavailable, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      title={label}
      // Not `disabled`, which would throw the focus off a row that has been moved to the top.
      aria-disabled={unavailable || undefined}
      onClick={unavailable ? undefined : onClick}
      className="relative grid size-8 shrink-0 place-items-center rounded-md text-muted hover:bg-hover hover:text-ink aria-disabled:opacity-40 pointer-coarse:size-11"
    >
      <Icon className="size-4" />
      <span className="sr-only">{label}</span>
    </button>
  );
}
