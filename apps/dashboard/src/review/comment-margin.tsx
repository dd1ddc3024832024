import { type Margin, RelativeTime } from "@fieldcase/ui";
import { MessageSquare } from "lucide-react";
import { CommentBox } from "./comment-box.tsx";
import type { ReviewDraft } from "./review-draft.ts";
import type { Comment, ReviewRound } from "./use-review-round.ts";

/** The last round's comments beside their answers. With a `draft`, new ones can be written. */
export function commentMargin(round: ReviewRound | undefined, draft?: ReviewDraft): Margin {
  const byPlace = Map.groupBy(round?.comments ?? [], ({ at }) => at);
  return {
    pinned: [...byPlace.keys(), ...(draft?.state.texts.keys() ?? [])].flatMap((path) => path || []),
    beside(path, label) {
      const said = byPlace.get(path)?.map((comment) => <Said key={comment.text} {...comment} />);
      if (!draft) return said;
      return (
        <CommentBox draft={draft} path={path} label={label}>
          {said}
        </CommentBox>
      );
    },
  };
}

function Said({ author, text, createdAt }: Comment) {
  return (
    <div
      role="note"
      className="wrap-anywhere col-span-full mt-1 mb-2 flex gap-2 rounded-md bg-warning-soft px-3 py-2"
    >
      <MessageSquare className="mt-0.5 size-3.5 shrink-0 text-warning" />
      <div className="min-w-0">
        <p className="text-muted text-xs leading-5">
          <bdi className="font-medium text-ink">{author.name}</bdi> ·{" "}
          <bdi>
            <RelativeTime time={createdAt} />
          </bdi>
        </p>
        <p dir="auto" className="whitespace-pre-wrap">
          {text}
        </p>
      </div>
    </div>
  );
}
