import { followPointer, type Pointer } from "@fieldcase/core";
import { questionPointer } from "@fieldcase/ui";
import { useMemo } from "react";
import type { Case } from "../cases/case.ts";
import { useComparison } from "../history/use-comparison.ts";

export type Comment = NonNullable<Case["comments"]>[number];

/** `at` is where its answer stands now; it has none once its row or its question has gone. */
export type PlacedComment = Comment & { at?: Pointer };

/** What a reviewer said with one return or publish, about the case as it then was. */
export type ReviewRound = { asItWas: Case; comments: [PlacedComment, ...PlacedComment[]] };

/** The last round of review. It is over once its version has been published or left behind. */
export function useReviewRound(shown: Case): ReviewRound | undefined {
  const revision = shown.comments?.findLast(
    (comment) => comment.outcome !== "submitted" && comment.revision <= shown.revision,
  )?.revision;
  const isOver = shown.status === "active" && revision !== shown.revision;
  const { data } = useComparison(shown, isOver ? undefined : revision, shown.revision);
  return useMemo(() => {
    if (data?.from.version !== shown.version) return undefined;
    const { fields, sides } = data.answers;
    function place(comment: Comment): PlacedComment {
      const path = comment.path && followPointer(fields, sides.before, sides.after, comment.path);
      return { ...comment, at: path ? questionPointer(fields, path, sides.after) : undefined };
    }
    const said = shown.comments?.filter((comment) => comment.revision === revision) ?? [];
    const [first, ...rest] = said.map(place);
    return first && { asItWas: data.from, comments: [first, ...rest] };
  }, [data, revision, shown.comments, shown.version]);
}
