import { buttonClass, Notice } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { ArrowRight, CircleCheck } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useId } from "react";
import { trpc } from "../api/trpc.ts";
import { type CaseKey, caseKey, casePath, caseTitle } from "../cases/case.ts";

const takeFocus = (link: HTMLElement | null) => link?.focus();

/** Shown once a case has been dealt with. Its link takes the focus, so Enter goes on. */
export function NextInQueue({ after }: { after: CaseKey }): ReactNode {
  const query = useQuery(trpc.review.next.queryOptions(caseKey(after), { gcTime: 0 }));
  const id = useId();
  if (query.isPending) return null;
  const next = query.data?.case;
  const link = (
    <Link
      ref={takeFocus}
      href={next ? casePath(next) : "/review"}
      prefetch={false}
      aria-describedby={id}
      className={buttonClass({ variant: "primary" })}
    >
      {next ? "Next case" : "Back to the queue"}
      <ArrowRight className="size-3.5" />
    </Link>
  );
  return (
    <Notice tone="success" icon={CircleCheck} action={link}>
      <span id={id}>
        {next && (
          <>
            Next in the queue: <bdi className="font-medium">{caseTitle(next)}</bdi>
          </>
        )}
        {next === null && "No other case is waiting for review."}
        {next === undefined && "The next case could not be looked up."}
      </span>
    </Notice>
  );
}
