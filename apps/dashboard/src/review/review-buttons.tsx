import { type Field, hasRole, type Step } from "@fieldcase/core";
import { Button } from "@fieldcase/ui";
import { Check, Send, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import type { Case } from "../cases/case.ts";
import { StepDialog } from "./step-dialog.tsx";

export function ReviewButtons({ current, fields }: { current: Case; fields?: Field[] }): ReactNode {
  const isReviewer = hasRole(useCurrentUser(), "reviewer");
  // Kept as it was at the click: a refresh behind the dialog must not approve unseen answers.
  const [asked, setAsked] = useState<{ step: Step; seen: Case }>();
  const ask = (step: Step) => () => setAsked({ step, seen: current });
  return (
    <>
      {current.status === "draft" && (
        <Button variant="primary" icon={Send} onClick={ask("submit")}>
          Submit for review
        </Button>
      )}
      {current.status === "submitted" && isReviewer && (
        <>
          <Button icon={Undo2} onClick={ask("return")}>
            Return
          </Button>
          <Button variant="primary" icon={Check} onClick={ask("publish")}>
            Publish
          </Button>
        </>
      )}
      {asked && <StepDialog {...asked} fields={fields} onClose={() => setAsked(undefined)} />}
    </>
  );
}
