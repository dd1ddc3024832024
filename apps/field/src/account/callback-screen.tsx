import { buttonClass, Notice } from "@fieldcase/ui";
import { type ReactNode, useEffect, useEffectEvent } from "react";
import { Link } from "wouter";
import { client } from "../device/client.ts";
import { Screen } from "../shell/screen.tsx";
import { useAction } from "../shell/use-action.ts";
import { useSignedIn } from "./use-signed-in.ts";

/** Where `/authorize` sends the user back to. */
export function CallbackScreen(): ReactNode {
  const action = useAction();
  const signedIn = useSignedIn();
  const finish = useEffectEvent(() => {
    const { href, pathname, search } = location;
    // Trading the code again, after a reload, would sign this device out.
    history.replaceState(null, "", pathname);
    action.run(async () => {
      if (new URLSearchParams(search).get("error") === "access_denied") {
        throw new Error("You did not allow the app to use your account.");
      }
      signedIn(await client.finishOAuth(href));
    });
  });
  useEffect(() => finish(), []);

  return (
    <Screen title="Sign in">
      {action.error ? (
        <>
          <Notice tone="danger">{action.error}</Notice>
          <Link href="/sign-in" replace className={buttonClass({ size: "large" })}>
            Start again
          </Link>
        </>
      ) : (
        <p role="status">Signing in…</p>
      )}
    </Screen>
  );
}
