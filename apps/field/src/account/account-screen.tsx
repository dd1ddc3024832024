import type { Session } from "@fieldcase/client";
import { Button, Dialog, Notice } from "@fieldcase/ui";
import { type ReactNode, useEffect, useState } from "react";
import { useLocation } from "wouter";
import { appVersion, client } from "../device/client.ts";
import { type StorageState, secureStorage } from "../device/storage-state.ts";
import { Screen } from "../shell/screen.tsx";
import { useAction } from "../shell/use-action.ts";
import { WaitingWork } from "./waiting-work.tsx";

export function AccountScreen({ session }: { session: Session }): ReactNode {
  const [storage, setStorage] = useState<StorageState>();
  const [isReady, setReady] = useState(false);
  const [isLeaving, setLeaving] = useState(false);
  const [, navigate] = useLocation();
  const action = useAction();
  useEffect(() => {
    void secureStorage().then(setStorage);
    void navigator.serviceWorker?.ready.then(() => setReady(true));
  }, []);

  const facts = {
    Name: session.user.name,
    Email: session.user.email,
    Server: location.host,
    "Starts offline": isReady ? "Yes" : "Not yet",
    "Storage used": storage?.usedMegabytes ? `${storage.usedMegabytes} MB` : "Not known",
    Version: appVersion,
  };
  const signOut = (): void => action.run(() => client.signOut().then(() => navigate("/")));
  return (
    <Screen title="This phone" back="/">
      <dl className="divide-y">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name} className="flex justify-between gap-4 py-2.5">
            <dt className="shrink-0 text-muted">{name}</dt>
            <dd className="wrap-anywhere min-w-0 text-end">{value}</dd>
          </div>
        ))}
      </dl>
      {storage?.isPersistent === false && (
        <Notice tone="warning">
          The browser may clear unsent work when the phone runs short of room. Add this app to the
          home screen, from the browser's menu, to make that less likely.
        </Notice>
      )}
      <Button size="large" onClick={() => setLeaving(true)}>
        Sign out
      </Button>
      {isLeaving && (
        <Dialog
          title="Sign out?"
          description={
            <>
              You will need a network to sign in again. <WaitingWork session={session} />
            </>
          }
          onClose={() => setLeaving(false)}
          error={action.error}
          action={{ label: "Sign out", variant: "danger", busy: action.busy, run: signOut }}
        />
      )}
    </Screen>
  );
}
