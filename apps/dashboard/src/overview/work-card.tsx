import { Badge, RelativeTime, type Tone } from "@fieldcase/ui";
import { ArrowRight, CircleCheck } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { TwoLines } from "../shell/two-lines.tsx";

export type Work = {
  title: string;
  /** The page that lists all of it. */
  href: string;
  total: number;
  tone: Tone;
  empty: string;
  items: {
    id: string;
    href: string;
    title: string;
    detail: string;
    time: string;
    warning?: string;
  }[];
};

export function WorkCard({ title, href, total, tone, empty, items }: Work): ReactNode {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col rounded-lg border">
      <div className="flex min-h-11 items-center gap-2 border-b px-4 py-1">
        <h2 className="font-semibold">{title}</h2>
        {total > 0 && (
          <>
            <Badge tone={tone}>{total.toLocaleString("en")}</Badge>
            <Link
              href={href}
              className="ms-auto flex min-h-6 shrink-0 items-center gap-1 rounded-xs text-muted text-xs hover:text-ink"
            >
              See all <ArrowRight className="size-3" />
            </Link>
          </>
        )}
      </div>
      {items.length === 0 ? (
        <p className="m-auto flex items-center gap-2 px-4 py-6 text-muted">
          <CircleCheck className="size-4 shrink-0" strokeWidth={1.75} />
          {empty}
        </p>
      ) : (
        <ul className="p-1.5">
          {items.map((item) => (
            <li key={item.id}>
              <Link
                href={item.href}
                prefetch={false}
                className="wrap-anywhere flex items-start justify-between gap-3 rounded-md px-2.5 py-1.5 -outline-offset-2 hover:bg-hover"
              >
                <TwoLines title={item.title} detail={item.detail} />
                <span className="shrink-0 text-muted text-xs leading-5">
                  {item.warning ? (
                    <Badge tone="warning">{item.warning}</Badge>
                  ) : (
                    <RelativeTime time={item.time} />
                  )}
                </span>
              </Link>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
