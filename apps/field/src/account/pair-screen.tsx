import type { Session } from "@fieldcase/client";
import { Button, buttonClass, Notice } from "@fieldcase/ui";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Link, Redirect } from "wouter";
import { Screen } from "../shell/screen.tsx";
import { useAction } from "../shell/use-action.ts";
import { pair } from "./pair.ts";
import { CurrentAccount } from "./sign-in-screen.tsx";
import { useSignedIn } from "./use-signed-in.ts";

/** Where the phone's camera leads. A link alone never replaces a sign-in. */
export function PairScreen({ session }: { session?: Session }): ReactNode {
  const [link, setLink] = useState(location.hash && location.href);
  const [replaced] = useState(session);
  const action = useAction();
  const signedIn = useSignedIn();
  const run = (text: string): void => action.run(() => pair(text).then(signedIn));

  const takeLink = useEffectEvent(() => {
    const { href, hash, pathname } = location;
    if (!hash) return;
    setLink(href);
    // The code stays out of the history, and of a bookmark on the home screen.
    history.replaceState(null, "", pathname);
    if (!session) run(href);
  });
  useEffect(() => {
    takeLink();
    // Scanning a second code into the same tab loads no page.
    const onHashChange = (): void => takeLink();
    addEventListener("hashchange", onHashChange);
    return () => removeEventListener("hashchange", onHashChange);
  }, []);

  if (!link) return <Redirect to={session ? "/" : "/sign-in"} replace />;
  return (
    <Screen title="Pair this phone">
      {replaced && (
        <>
          <CurrentAccount session={replaced} />
          <p>
            Pairing replaces that sign-in with the account that the code was made for. Go on only if
            you asked for this code.
          </p>
        </>
      )}
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      <Button variant="primary" size="large" busy={action.busy} onClick={() => run(link)}>
        {action.error ? "Try again" : "Pair"}
      </Button>
      <Link href="/" replace className={buttonClass({ size: "large" })}>
        Cancel
      </Link>
    </Screen>
  );
}
