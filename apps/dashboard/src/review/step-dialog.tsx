import type { Field, Step } from "@fieldcase/core";
import { Dialog, Notice, TextArea, useToast } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import { Refusal } from "../cases/refusal.tsx";
import { count } from "../shell/count.ts";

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
    effect: "It becomes a draft again. Say what needs to change.",
    done: "Returned with your comment.",
  },
};

type Props = { step: Step; seen: Case; fields?: Field[]; onClose: () => void };

export function StepDialog({ step, seen, fields, onClose }: Props): ReactNode {
  const { label, effect, done } = wording[step];
  const toast = useToast();
  const call = useMutation(
    trpc.cases[step].mutationOptions({
      onSuccess: () => {
        toast(done);
        onClose();
      },
    }),
  );

  function run(form: FormData) {
    const comment = String(form.get("comment")).trim() || undefined;
    call.mutate({ ...caseKey(seen), revision: seen.revision, comment });
  }

  return (
    <Dialog
      title={`${label} version ${seen.version}?`}
      description={effect}
      onClose={onClose}
      action={{ label, busy: call.isPending, run }}
    >
      {step === "publish" && <HeldEditsWarning seen={seen} />}
      <TextArea
        name="comment"
        label={step === "return" ? "Comment" : "Comment (optional)"}
        required={step === "return"}
      />
      <Refusal error={call.error} fields={fields} />
    </Dialog>
  );
}

/** Asks afresh, as an edit may have been held while the reviewer was reading. */
function HeldEditsWarning({ seen }: { seen: Case }) {
  const { data } = useQuery(trpc.heldEdits.list.queryOptions(caseKey(seen)));
  if (!data?.heldEdits.length) return null;
  const authors = new Set(data.heldEdits.map(({ author }) => author.name));
  return (
    <Notice tone="warning">
      This version leaves out {count(data.heldEdits.length, "held edit")} by{" "}
      {new Intl.ListFormat("en").format(authors)}. Held edits stay open, and can be applied to a new
      draft later.
    </Notice>
  );
}
