import { hasRole } from "@fieldcase/core";
import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useId } from "react";
import type { User } from "../account/current-user.ts";
import { trpc } from "../api/trpc.ts";
import { type Page, pageGroups } from "./pages.ts";

export function Navigation({ user }: { user: User | undefined }): ReactNode {
  const counts = useQuery(trpc.overview.counts.queryOptions(undefined, { enabled: !!user })).data;
  const mayOpen = ({ needs }: Page) => !needs || (user && hasRole(user, needs));
  return (
    <nav aria-label="Main" className="grid flex-1 content-start gap-4">
      {pageGroups.map(({ title, pages }) => (
        <div key={title ?? ""} className="grid gap-0.5">
          {title && <p className="px-2.5 py-1 text-muted text-xs">{title}</p>}
          {pages.filter(mayOpen).map((page) => (
            <PageLink key={page.href} page={page} waiting={page.count && counts?.[page.count]} />
          ))}
        </div>
      ))}
    </nav>
  );
}

function PageLink({ page, waiting }: { page: Page; waiting: number | undefined }) {
  const { href, label, icon: Icon } = page;
  const [, section] = usePathname().split("/");
  const countId = useId();
  return (
    <Link
      href={href}
      aria-current={href === `/${section}` ? "page" : undefined}
      aria-describedby={waiting ? countId : undefined}
      className="flex h-8 pointer-coarse:h-10 items-center gap-2.5 rounded-md px-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:bg-hover aria-[current]:text-ink"
    >
      <Icon className="size-4" strokeWidth={1.75} />
      {label}
      {!!waiting && (
        // A description, so that the link's name stays the same as the count changes.
        <span id={countId} aria-hidden className="ms-auto text-ink text-xs tabular-nums">
          {waiting.toLocaleString("en")}
          <span className="sr-only"> waiting</span>
        </span>
      )}
    </Link>
  );
}
