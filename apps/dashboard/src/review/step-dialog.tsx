import type { Field, Step } from "@fieldcase/core";
import {
  AnswerContext,
  AnswerLabel,
  Dialog,
  labelTrail,
  Notice,
  TextArea,
  useToast,
} from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, use, useEffect, useRef } from "react";
import { problemOf } from "../api/problem.ts";
import { queryClient, trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { MissingPhotos } from "../cases/missing-photos.tsx";
import { changedMeanwhile, Refusal } from "../cases/refusal.tsx";
import { count } from "../shell/count.ts";
import { HeldEditsWarning, useHeldEditsCheck } from "./held-edits-check.tsx";
import { longestComment, type ReviewDraft, useDraftText, wholeCase } from "./review-draft.ts";

const wording = {
  submit: {
    label: "Submit",
    effect: "Nobody can edit it until a reviewer has published or returned it.",
    done: "Submitted for review.",
  },
  publish: {
    label: "Publish",
    effect:
      "It becomes the active version. A later edit opens a new draft, and leaves it in force.",
    done: "Published.",
  },
  return: {
    label: "Return",
    effect: "It becomes a draft again, and your comments go to its authors' phones.",
    done: "Returned with your comment.",
  },
};

type Props = {
  step: Step;
  seen: Case;
  fields?: Field[];
  draft: ReviewDraft;
  /** The case has moved on from `seen`, so the server will refuse. */
  isOvertaken: boolean;
  onDone?: (revision: number) => void;
  onClose: () => void;
};

export function StepDialog(props: Props): ReactNode {
  const { step, seen, fields, draft, isOvertaken, onDone, onClose } = props;
  const { label, effect, done } = wording[step];
  const toast = useToast();
  const comment = useDraftText(draft, wholeCase) ?? "";
  const comments = draft.onAnswers;
  const needsComment = step === "return" && comments.length === 0;
  const held = useHeldEditsCheck(seen, step === "publish");
  const call = useMutation(
    trpc.cases[step].mutationOptions({
      onSuccess: async ({ case: { revision } }) => {
        // The page changes first, so that the focus does not go back to a button about to vanish.
        await queryClient.invalidateQueries(trpc.cases.get.pathFilter());
        draft.clear();
        toast(done);
        onClose();
        onDone?.(revision);
      },
    }),
  );

  const isOpen = useRef(false);
  useEffect(() => {
    isOpen.current = true;
    return () => {
      isOpen.current = false;
    };
  }, []);

  async function run(form: FormData) {
    // Cancel still counts while the held edits are being checked.
    if (!(await held.passes(form)) || !isOpen.current) return;
    call.mutate({
      ...caseKey(seen),
      revision: seen.revision,
      comment: comment.trim() || undefined,
      comments,
    });
  }

  const isStale =
    problemOf(call.error)?.code === "newer_version_exists" ||
    (isOvertaken && (call.isIdle || call.isError));
  return (
    <Dialog
      title={`${label} version ${seen.version}?`}
      description={effect}
      onClose={onClose}
      action={{ label, busy: call.isPending || held.isChecking, run }}
    >
      {step === "publish" && (
        <MissingPhotos shown={seen} fields={fields}>
          A photo that arrives later becomes part of this version without a review.
        </MissingPhotos>
      )}
      <HeldEditsWarning heldEdits={held.heldEdits} />
      <TextArea
        label={needsComment ? "Comment" : "Comment (optional)"}
        required={needsComment}
        maxLength={longestComment}
        value={comment}
        onChange={(event) => draft.write(wholeCase, event.target.value)}
      />
      {comments.length > 0 && <OnAnswers comments={comments} seen={seen} fields={fields} />}
      {isStale ? (
        <Notice tone="danger">{changedMeanwhile}</Notice>
      ) : (
        <Refusal error={call.error ?? held.error} fields={fields} />
      )}
    </Dialog>
  );
}

type ListProps = Pick<Props, "seen" | "fields"> & { comments: ReviewDraft["onAnswers"] };

function OnAnswers({ comments, seen, fields }: ListProps) {
  const { language } = use(AnswerContext);
  return (
    <div className="grid gap-1.5">
      <p className="font-medium">With {count(comments.length, "comment")} on answers</p>
      <ul className="grid gap-1.5">
        {comments.map(({ path, text }) => (
          <li key={path} className="rounded-md bg-canvas px-3 py-2">
            <AnswerLabel labels={labelTrail(fields, path, language, seen.data).labels} />
            <p dir="auto" className="whitespace-pre-wrap">
              {text}
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
