import { ChevronLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

/** Above a page's title: the way to its list. */
export function BackLink({ href, label }: { href: string; label: string }): ReactNode {
  return (
    <nav aria-label="Breadcrumb">
      <Link href={href} className="-ms-1 flex w-fit items-center gap-0.5 text-muted hover:text-ink">
        <ChevronLeft className="size-3.5" />
        {label}
      </Link>
    </nav>
  );
}
