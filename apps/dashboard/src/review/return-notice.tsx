import type { Pointer } from "@fieldcase/core";
import { AnswerContext, AnswerLabel, labelTrail, Notice, RelativeTime } from "@fieldcase/ui";
import { Undo2 } from "lucide-react";
import { type ReactNode, use } from "react";
import type { Case } from "../cases/case.ts";
import { focusOn } from "../cases/focus.ts";
import { useConfiguration } from "../cases/use-configuration.ts";
import type { PlacedComment, ReviewRound } from "./use-review-round.ts";

/** What the reviewer asked for: a list of things to do, and then of things to check. */
export function ReturnNotice({ round, current }: { round: ReviewRound; current: Case }): ReactNode {
  const [{ author, createdAt, outcome }] = round.comments;
  if (outcome !== "returned") return null;
  const isOpen = current.status === "draft";
  return (
    <section aria-label="Reviewer's comments">
      <Notice tone={isOpen ? "warning" : "neutral"} icon={Undo2}>
        <strong className="font-medium">
          {isOpen ? "Returned" : "Last returned"} by <bdi>{author.name}</bdi>
        </strong>{" "}
        <RelativeTime time={createdAt} />
        <ul className="mt-1 grid gap-1.5">
          {round.comments.map((comment) => (
            <li key={`${comment.path} ${comment.text}`}>
              <Subject comment={comment} within={comment.at ? current : round.asItWas} />
              <p dir="auto" className="w-fit whitespace-pre-wrap">
                {comment.text}
              </p>
            </li>
          ))}
        </ul>
      </Notice>
    </section>
  );
}

/** An answer that has gone is named as it was when the comment was made. */
function Subject({ comment: { path, at }, within }: { comment: PlacedComment; within: Case }) {
  const { language } = use(AnswerContext);
  const edition = useConfiguration(within).data?.configuration;
  if (!path || !edition) return null;
  const label = (
    <AnswerLabel labels={labelTrail(edition.fields, at ?? path, language, within.data).labels} />
  );
  if (!at) return <>{label} (no longer in the case)</>;
  return (
    <button
      type="button"
      className="text-start underline underline-offset-2"
      onClick={() => goTo(at)}
    >
      {label}
    </button>
  );
}

function goTo(path: Pointer): void {
  const answer = document.querySelector<HTMLElement>(`[data-answer="${CSS.escape(path)}"]`);
  answer?.scrollIntoView({ block: "center" });
  focusOn(answer);
}
