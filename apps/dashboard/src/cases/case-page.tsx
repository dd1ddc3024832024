"use client";

import { AnswerContext, type AnswerSettings, buttonClass, EmptyState } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { FileQuestion } from "lucide-react";
import Link from "next/link";
import { usePathname } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { HeldEdits } from "../held-edits/held-edits.tsx";
import { History } from "../history/history.tsx";
import { ReviewButtons } from "../review/review-buttons.tsx";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { useParam } from "../shell/url-state.ts";
import { type Case, caseKeyFromPath, caseTitle } from "./case.ts";
import { CaseAnswers } from "./case-answers.tsx";
import { Breadcrumb, CaseFacts } from "./case-facts.tsx";
import { LockNotice } from "./lock-notice.tsx";
import { useConfiguration } from "./use-configuration.ts";

const imageUrl: AnswerSettings["imageUrl"] = (id, size) =>
  `/api/v1/images/${encodeURIComponent(id)}?size=${size}`;

export function CasePage(): ReactNode {
  const query = useQuery(trpc.cases.get.queryOptions(caseKeyFromPath(usePathname())));
  const problem = problemOf(query.error);
  if (problem?.code === "not_found" || problem?.code === "case_deleted") {
    const back = (
      <Link href="/cases" className={buttonClass()}>
        Go to cases
      </Link>
    );
    return (
      <>
        <PageHeader title="Case" />
        <EmptyState icon={FileQuestion} title="This case is not available" action={back}>
          {problem.code === "case_deleted"
            ? "It has been moved to the trash."
            : "There is no such case, or it has not been shared with you."}
        </EmptyState>
      </>
    );
  }
  return <Loaded query={query}>{(data) => <CaseView current={data.case} />}</Loaded>;
}

function CaseView({ current }: { current: Case }) {
  const edition = useConfiguration(current);
  const language = useParam("language");
  const showsLatest = useParam("revision") === undefined;
  const title = caseTitle(current);
  useEffect(() => {
    document.title = `${title} · Fieldcase`;
  }, [title]);

  return (
    <Loaded query={edition}>
      {({ configuration }) => (
        <AnswerContext value={{ imageUrl, language: language ?? configuration.languages?.[0] }}>
          <div className="grid gap-2">
            <Breadcrumb configuration={configuration} code={current.code} />
            <PageHeader
              title={title}
              description={<CaseFacts current={current} />}
              actions={
                showsLatest && <ReviewButtons current={current} fields={configuration.fields} />
              }
            />
          </div>
          <div className="grid grid-cols-1 items-start gap-8 border-t pt-5 lg:grid-cols-[minmax(0,1fr)_16rem] xl:grid-cols-[minmax(0,1fr)_19rem]">
            <div className="grid grid-cols-1 gap-4">
              <LockNotice current={current} />
              <HeldEdits current={current} fields={configuration.fields} />
              <CaseAnswers current={current} />
            </div>
            <History current={current} fields={configuration.fields} />
          </div>
        </AnswerContext>
      )}
    </Loaded>
  );
}
