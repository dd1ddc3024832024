import { type Field, hasRole } from "@fieldcase/core";
import type { ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { HeldEdits } from "../held-edits/held-edits.tsx";
import { commentMargin } from "../review/comment-margin.tsx";
import { ReturnNotice } from "../review/return-notice.tsx";
import type { ReviewDraft } from "../review/review-draft.ts";
import { ChangesSinceActive, SubmissionNotice } from "../review/submission.tsx";
import { useReviewRound } from "../review/use-review-round.ts";
import type { Case } from "./case.ts";
import { CaseAnswers } from "./case-answers.tsx";
import { LockNotice } from "./lock-notice.tsx";
import { MissingPhotos } from "./missing-photos.tsx";

type Props = { current: Case; fields?: Field[]; draft: ReviewDraft };

/** The case as it stands: first what needs somebody's attention, then its answers. */
export function LatestCase({ current, fields, draft }: Props): ReactNode {
  const isReviewer = hasRole(useCurrentUser(), "reviewer");
  const isSubmitted = current.status === "submitted";
  const round = useReviewRound(current);
  const margin = commentMargin(round, isSubmitted && isReviewer ? draft : undefined);
  return (
    <>
      <LockNotice current={current} />
      {isSubmitted && <SubmissionNotice current={current} round={round} isReviewer={isReviewer} />}
      {round && <ReturnNotice round={round} current={current} />}
      <MissingPhotos shown={current} fields={fields} />
      <HeldEdits current={current} fields={fields} />
      {isSubmitted && current.activeVersion !== null && (
        <ChangesSinceActive current={current} beside={margin.beside} />
      )}
      <CaseAnswers shown={current} margin={margin} />
    </>
  );
}
