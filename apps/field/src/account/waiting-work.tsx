import type { Session } from "@fieldcase/client";
import { buttonClass, Notice } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { countCases, readCases } from "../cases/read-cases.ts";
import { useStored } from "../device/use-stored.ts";
import { unsavedDrafts } from "../editor/draft.ts";

/** What becomes of unsent work while its author is not signed in. */
export function WaitingWork({ session: { user } }: { session: Session }): ReactNode {
  const cases = useStored(readCases)?.value;
  if (!cases) return null;
  if ([...unsavedDrafts].some(({ userId }) => userId === user.id)) {
    return "Some answers are not saved on this phone, and would be lost. Go back to them first.";
  }
  const waiting = cases.filter(({ state }) => ["unsent", "refused"].includes(state.kind)).length;
  if (waiting === 0) return "Nothing is waiting to be sent.";
  return `Unsent work on ${countCases(waiting)} waits on this phone. It goes out when ${user.name} signs in here again, and never as anybody else.`;
}

export function EndedNotice({ session }: { session: Session }): ReactNode {
  const signIn = (
    <Link href="/sign-in" className={buttonClass()}>
      Sign in again
    </Link>
  );
  return (
    <Notice tone="warning" action={signIn}>
      <p className="font-medium">Your sign-in has expired or was revoked.</p>
      <WaitingWork session={session} />
    </Notice>
  );
}
