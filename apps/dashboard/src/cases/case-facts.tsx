import { type Configuration, labelText } from "@fieldcase/core";
import { AnswerContext, RelativeTime } from "@fieldcase/ui";
import { ChevronRight } from "lucide-react";
import Link from "next/link";
import { type ReactNode, use } from "react";
import type { Case } from "./case.ts";
import { CaseStatusBadge } from "./case-status.tsx";

type BreadcrumbProps = { configuration: Configuration; code: string };

export function Breadcrumb({ configuration, code }: BreadcrumbProps): ReactNode {
  const { language } = use(AnswerContext);
  const siblings = `/cases?${new URLSearchParams({ configuration: configuration.code })}`;
  return (
    <nav aria-label="Breadcrumb" className="flex min-w-0 items-center gap-1 text-muted">
      <Link href="/cases" className="hover:text-ink">
        Cases
      </Link>
      <ChevronRight className="size-3.5 shrink-0" />
      <Link href={siblings} className="truncate hover:text-ink">
        {labelText(configuration.title, language)}
      </Link>
      <ChevronRight className="size-3.5 shrink-0" />
      <span aria-current="page">{code}</span>
    </nav>
  );
}

export function CaseFacts({ current }: { current: Case }): ReactNode {
  const { status, version, activeVersion, owner, updatedAt } = current;
  return (
    <section aria-label="Summary" className="mt-1 flex flex-wrap items-center gap-x-4 gap-y-1">
      <CaseStatusBadge status={status} />
      <span>
        Version {version}
        {activeVersion !== null && activeVersion !== version && ` (${activeVersion} is active)`}
      </span>
      {owner && <span>Owned by {owner.name}</span>}
      <span>
        Updated <RelativeTime time={updatedAt} />
      </span>
      <a href="#history" className="text-accent underline lg:hidden">
        Skip to history
      </a>
    </section>
  );
}
