import type { Case } from "@fieldcase/client";
import { Button, buttonClass, Dialog, Notice } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import { Link, useLocation } from "wouter";
import { client } from "../device/client.ts";
import { letGo } from "../shell/leaving.ts";
import { useAction } from "../shell/use-action.ts";
import { sync } from "../sync/keep-syncing.ts";
import { AnswerLink } from "./comments.tsx";
import { type Draft, unsavedDrafts } from "./draft.ts";

const holds = {
  under_review: "the case is under review",
  locked: "somebody has locked the case",
  deleted: "the case was deleted",
  no_access: "the case is no longer yours",
};

const refusals = { edit: "your changes", submit: "the submit", photo: "a photo" };

/** Why the server has not applied an edit, and what its author can do about it. */
export function StateNotice({ of, draft }: { of: Case; draft: Draft }): ReactNode {
  const { id, state } = of;
  const [isDiscarding, setDiscarding] = useState(false);
  const [, navigate] = useLocation();
  const action = useAction();
  if (state.kind === "synced" || state.kind === "unsent") return null;

  const retry = (): void => action.run(() => client.retry(id).then(() => sync({ force: true })));
  async function discard(): Promise<void> {
    await client.discard(id);
    unsavedDrafts.delete(draft);
    letGo();
    navigate("/");
  }
  // A refused submit is repeated by submitting, once its author has seen the answers again.
  const mayRetry = !(state.kind === "refused" && state.what === "submit");
  const buttons = (
    <div className="flex flex-wrap gap-2">
      {state.kind === "conflict" ? (
        <Link href={`/cases/${id}/conflict`} className={buttonClass({ variant: "primary" })}>
          Resolve
        </Link>
      ) : (
        mayRetry && (
          <Button busy={action.busy} onClick={retry}>
            Send again
          </Button>
        )
      )}
      <Button onClick={() => setDiscarding(true)}>Discard my changes</Button>
    </div>
  );
  return (
    <Notice tone={state.kind === "refused" ? "danger" : "warning"} action={buttons}>
      {state.kind === "conflict" &&
        "Somebody else changed the same answers. The server keeps yours apart until you or a reviewer choose."}
      {state.kind === "held" &&
        `The server keeps your changes apart, because ${holds[state.reason]}. A reviewer can apply them.`}
      {state.kind === "refused" && (
        <>
          The server refused {refusals[state.what]}. {state.message}
          {[...new Set(state.faults.flatMap(({ path }) => path || []))].map((path) => (
            <AnswerLink key={path} path={path} fields={draft.configuration.fields} />
          ))}
        </>
      )}
      {action.error && !isDiscarding && <p role="alert">{action.error}</p>}
      {isDiscarding && (
        <Dialog
          title="Discard your changes?"
          description={
            of.revision === null
              ? "The server does not have this case, so all of it is deleted for good."
              : "The case goes back to what the server has. This cannot be undone."
          }
          onClose={() => setDiscarding(false)}
          error={action.error}
          action={{
            label: "Discard",
            variant: "danger",
            busy: action.busy,
            run: () => action.run(discard),
          }}
        />
      )}
    </Notice>
  );
}
