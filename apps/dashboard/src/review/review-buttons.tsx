import { type Field, hasRole, type Step } from "@fieldcase/core";
import { Button } from "@fieldcase/ui";
import { Check, Send, Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import type { Case } from "../cases/case.ts";
import { rescueFocus } from "../cases/focus.ts";
import type { ReviewDraft } from "./review-draft.ts";
import { StepDialog } from "./step-dialog.tsx";

const shortcuts = new Map<string, Step>([
  ["r", "return"],
  ["p", "publish"],
]);

type Props = {
  current: Case;
  fields?: Field[];
  draft: ReviewDraft;
  onReviewed: (revision: number) => void;
};

export function ReviewButtons({ current, fields, draft, onReviewed }: Props): ReactNode {
  const mayReview = hasRole(useCurrentUser(), "reviewer") && current.status === "submitted";
  // Kept as it was at the click: a refresh behind the dialog must not approve unseen answers.
  const [asked, setAsked] = useState<{ step: Step; seen: Case; draft: ReviewDraft }>();
  const ask = (step: Step) => setAsked({ step, seen: current, draft });

  useEffect(() => (asked ? undefined : rescueFocus()), [asked]);
  useEffect(() => {
    if (!mayReview) return;
    function askByKey(event: KeyboardEvent) {
      const step = shortcuts.get(event.key.toLowerCase());
      if (!step || isMeantForOthers(event)) return;
      event.preventDefault();
      ask(step);
    }
    addEventListener("keydown", askByKey);
    return () => removeEventListener("keydown", askByKey);
  });

  return (
    <>
      {current.status === "draft" && (
        <Button variant="primary" icon={Send} onClick={() => ask("submit")}>
          Submit for review
        </Button>
      )}
      {mayReview && (
        <>
          <Button icon={Undo2} aria-keyshortcuts="R" onClick={() => ask("return")}>
            Return
          </Button>
          <Button
            variant="primary"
            icon={Check}
            aria-keyshortcuts="P"
            onClick={() => ask("publish")}
          >
            Publish
          </Button>
        </>
      )}
      {asked && (
        <StepDialog
          {...asked}
          fields={fields}
          isOvertaken={current.revision !== asked.seen.revision}
          onDone={asked.step === "submit" ? undefined : onReviewed}
          onClose={() => setAsked(undefined)}
        />
      )}
    </>
  );
}

function isMeantForOthers({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey || altKey || document.querySelector("[role=dialog], [role=menu]"))
    return true;
  return (
    target instanceof Element && target.matches("input:not([type=checkbox]), textarea, select")
  );
}
