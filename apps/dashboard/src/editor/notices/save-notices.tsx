import { Button, buttonClass, Notice } from "@fieldcase/ui";
import { CloudOff, HardDrive, LogIn } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { signInPath } from "../../account/return-path.ts";
import { type Case, casePath } from "../../cases/case.ts";
import { useObserved } from "../use-observed.ts";
import type { Workspace } from "../workspace.ts";

/** The API words these for app developers. */
const reasons = new Map([
  ["newer_version_exists", "Somebody else changed the case first."],
  ["case_under_review", "The case was under review."],
  ["invalid_case_data", "An answer was not valid."],
  ["case_locked", "Somebody else held the lock."],
  ["case_deleted", "The case was in the trash."],
  ["not_found", "The case was not shared with you."],
]);

type Props = { workspace: Workspace; current?: Case };

/** Why work is not on the server yet, and where it is instead. */
export function SaveNotices({ workspace, current }: Props): ReactNode {
  const { phase, refusal } = useObserved(workspace.saver);
  const { held, unsaved } = useObserved(workspace.edit);
  const { signedOut } = useObserved(workspace.connection);
  const { full } = useObserved(workspace.slot);
  const reason = refusal && (reasons.get(refusal.code) ?? refusal.detail);
  const kept = full ? "" : "Your changes are kept in this browser.";
  const small = buttonClass({ size: "small" });

  const signIn = signedOut && (
    // Where this page has the only copy of the work, it has to stay open.
    <a
      href={full ? "/sign-in" : signInPath(location)}
      target={full ? "_blank" : undefined}
      className={small}
    >
      Sign in again
    </a>
  );
  const retry = (
    <Button size="small" onClick={() => workspace.saver.resume()}>
      Try now
    </Button>
  );
  const view = current && (
    <Link href={casePath(current)} className={small}>
      View held edit
    </Link>
  );
  return (
    <>
      {full && (
        <Notice tone="danger" icon={HardDrive}>
          <strong className="font-medium">This browser's storage is full or turned off.</strong>{" "}
          Save before you close or reload this page, or your latest changes are lost.
        </Notice>
      )}
      {signedOut && (
        <Notice tone="warning" icon={LogIn} action={signIn}>
          <strong className="font-medium">Your sign-in has ended.</strong> {kept}
        </Notice>
      )}
      {phase === "waiting" && !signedOut && (
        <Notice tone="warning" icon={CloudOff} action={retry}>
          <strong className="font-medium">The server has not answered.</strong> {kept} The save is
          repeated until it does.
        </Notice>
      )}
      {reason && unsaved && !refusal.held && <Notice tone="danger">Not saved. {reason}</Notice>}
      {held === "open" && (
        <Notice tone="warning" action={view}>
          <strong className="font-medium">Your save is held on the server, not applied.</strong>{" "}
          {refusal?.held && reason} Your next save takes its place.
        </Notice>
      )}
      {held === "resolved" && <Notice>Your held save has been resolved.</Notice>}
      {held === "discarded" && unsaved && (
        <Notice tone="warning">
          Your held save was closed without being applied. What you typed is still here, to save
          again or discard.
        </Notice>
      )}
    </>
  );
}
