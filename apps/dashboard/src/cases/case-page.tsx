"use client";

import { AnswerContext } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { FileQuestion } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { imageUrl } from "../api/images.ts";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { EditButton } from "../editor/edit-button.tsx";
import { CompareRevisions } from "../history/compare-revisions.tsx";
import { EarlierRevision } from "../history/earlier-revision.tsx";
import { History } from "../history/history.tsx";
import { useView } from "../history/view.ts";
import { NextInQueue } from "../review/next-in-queue.tsx";
import { ReviewButtons } from "../review/review-buttons.tsx";
import { useReviewDraft } from "../review/review-draft.ts";
import { Loaded } from "../shell/loaded.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { Unavailable } from "../shell/unavailable.tsx";
import { useParam } from "../shell/url-state.ts";
import { useTitle } from "../shell/use-title.ts";
import { type Case, caseKeyFromPath, caseTitle } from "./case.ts";
import { Breadcrumb, CaseFacts } from "./case-facts.tsx";
import { CaseMenu } from "./case-menu.tsx";
import { DeletedCase } from "./case-trash.tsx";
import { LatestCase } from "./latest-case.tsx";
import { useConfiguration } from "./use-configuration.ts";

export function CasePage(): ReactNode {
  const address = caseKeyFromPath(usePathname());
  const query = useQuery(trpc.cases.get.queryOptions(address));
  const code = problemOf(query.error)?.code;
  if (code === "case_deleted") return <DeletedCase address={address} />;
  if (code === "not_found") return <NoCase />;
  return (
    <Loaded query={query}>{(data) => <CaseView key={data.case.id} current={data.case} />}</Loaded>
  );
}

function NoCase() {
  return (
    <Unavailable heading="Case" list="cases" icon={FileQuestion} title="This case is not available">
      There is no such case, or it has not been shared with you.
    </Unavailable>
  );
}

function CaseView({ current }: { current: Case }) {
  const edition = useConfiguration(current);
  const language = useParam("language");
  const view = useView();
  const draft = useReviewDraft(current);
  // The revision that this reader made by publishing or returning the case.
  const [reviewed, setReviewed] = useState<number>();
  const title = caseTitle(current);
  useTitle(title);

  return (
    <Loaded query={edition}>
      {({ configuration, configuration: { fields } }) => (
        <AnswerContext
          value={{
            imageUrl,
            missingImages: current.missingImages,
            language: language ?? configuration.languages?.[0],
          }}
        >
          <div className="grid gap-2">
            <Breadcrumb configuration={configuration} code={current.code} />
            <PageHeader
              title={title}
              description={<CaseFacts current={current} />}
              actions={
                // They act on the latest answers, so they are offered only beside those.
                view.kind === "latest" && (
                  <>
                    <EditButton current={current} />
                    <ReviewButtons
                      current={current}
                      fields={fields}
                      draft={draft}
                      onReviewed={setReviewed}
                    />
                    <CaseMenu current={current} />
                  </>
                )
              }
            />
          </div>
          <div className="grid grid-cols-1 items-start gap-8 border-t pt-5 lg:grid-cols-[minmax(0,1fr)_16rem] xl:grid-cols-[minmax(0,1fr)_19rem]">
            <div className="grid grid-cols-1 gap-4">
              {reviewed === current.revision && <NextInQueue after={current} />}
              {view.kind === "latest" && (
                <LatestCase current={current} fields={fields} draft={draft} />
              )}
              {view.kind === "revision" && (
                <EarlierRevision current={current} revision={view.revision} />
              )}
              {view.kind === "comparison" && (
                <CompareRevisions current={current} from={view.from} to={view.to} />
              )}
            </div>
            <History current={current} />
          </div>
        </AnswerContext>
      )}
    </Loaded>
  );
}
