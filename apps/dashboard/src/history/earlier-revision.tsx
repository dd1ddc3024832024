import { buttonClass } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { CaseAnswers } from "../cases/case-answers.tsx";
import { commentMargin } from "../review/comment-margin.tsx";
import { useReviewRound } from "../review/use-review-round.ts";
import { Loaded } from "../shell/loaded.tsx";
import { ParamLink } from "../shell/param-link.tsx";
import { setParams } from "../shell/url-state.ts";
import { BringBackButton } from "./bring-back.tsx";
import { unchanging } from "./editions.ts";
import { PastPanel } from "./past-panel.tsx";
import { RevisionPicker } from "./revision-picker.tsx";
import { viewParams } from "./view.ts";

export function EarlierRevision({
  current,
  revision,
}: {
  current: Case;
  revision: number;
}): ReactNode {
  const query = useQuery(
    trpc.revisions.get.queryOptions({ ...caseKey(current), revision }, unchanging),
  );
  return (
    <>
      <PastPanel title={`The answers as they were at revision ${revision}`}>
        <RevisionPicker
          of={current}
          label="Revision"
          value={revision}
          onPick={(picked) => setParams(viewParams({ revision: picked }), "replace")}
        />
        {revision < current.revision && (
          <div className="flex flex-wrap gap-2">
            <ParamLink
              params={viewParams({ from: revision, to: current.revision })}
              className={buttonClass({ size: "small" })}
            >
              Compare with the latest
            </ParamLink>
            <BringBackButton current={current} revision={revision} />
          </div>
        )}
      </PastPanel>
      <Loaded query={query}>
        {(data) => <AnswersThen shown={{ ...data.case, comments: current.comments }} />}
      </Loaded>
    </>
  );
}

function AnswersThen({ shown }: { shown: Case }) {
  return <CaseAnswers shown={shown} margin={commentMargin(useReviewRound(shown))} />;
}
