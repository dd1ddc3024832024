import type { Session } from "@fieldcase/client";
import { fieldApp } from "@fieldcase/core";
import { Button, Notice, TextInput } from "@fieldcase/ui";
import { ScanQrCode } from "lucide-react";
import { type ReactNode, useState } from "react";
import { client } from "../device/client.ts";
import { Screen } from "../shell/screen.tsx";
import { useAction } from "../shell/use-action.ts";
import { pair } from "./pair.ts";
import { Scanner } from "./scanner.tsx";
import { useSignedIn } from "./use-signed-in.ts";
import { WaitingWork } from "./waiting-work.tsx";

async function openAuthorization(): Promise<void> {
  const redirectUri = location.origin + fieldApp.callbackPath;
  location.assign(await client.startOAuth({ redirectUri }));
}

export function SignInScreen({ session }: { session?: Session }): ReactNode {
  const [isScanning, setScanning] = useState(false);
  const action = useAction();
  const signedIn = useSignedIn();
  function pairWith(text: string): void {
    setScanning(false);
    action.run(() => pair(text).then(signedIn));
  }
  return (
    <Screen title="Sign in" back={session && "/"}>
      {session && <CurrentAccount session={session} />}
      {!isSecureContext && (
        <Notice tone="warning">
          This address does not use HTTPS, so the app cannot start offline or use GPS. Tell an
          admin.
        </Notice>
      )}
      <p>
        Pair this phone with a code from the dashboard, under Devices. After that it works without a
        network.
      </p>
      {action.error && <Notice tone="danger">{action.error}</Notice>}
      {isScanning && <Scanner onText={pairWith} />}
      <Button
        variant={isScanning ? "secondary" : "primary"}
        size="large"
        icon={ScanQrCode}
        onClick={() => setScanning(!isScanning)}
      >
        {isScanning ? "Stop scanning" : "Scan the QR code"}
      </Button>
      <form
        className="mt-2 grid grid-cols-[minmax(0,1fr)_auto] items-end gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          pairWith(String(new FormData(event.currentTarget).get("code")));
        }}
      >
        <TextInput
          name="code"
          label="Or paste the code"
          required
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
        />
        <Button type="submit" size="large" busy={action.busy}>
          Pair
        </Button>
      </form>
      <hr className="my-3" />
      <Button size="large" onClick={() => action.run(openAuthorization)}>
        Sign in with a password
      </Button>
    </Screen>
  );
}

export function CurrentAccount({ session }: { session: Session }): ReactNode {
  const { user, state } = session;
  return (
    <Notice>
      <p className="font-medium">
        This phone {state === "active" ? "is" : "was"} signed in as {user.name} ({user.email}).
      </p>
      <WaitingWork session={session} />
    </Notice>
  );
}
