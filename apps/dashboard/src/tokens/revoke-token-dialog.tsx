import { Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";
import { RevokeDeviceDialog } from "../devices/revoke-device-dialog.tsx";
import { useDone } from "../shell/use-done.ts";

export type Token = Outputs["tokens"]["list"]["tokens"][number];

export function RevokeTokenDialog(props: { token: Token; onClose: () => void }): ReactNode {
  const { token, onClose } = props;
  const { kind, id, user, device } = token;
  const done = useDone("Revoked.", onClose);
  const revoke = useMutation(trpc.tokens.revoke.mutationOptions(done));
  // A user token goes by its device's id: revoking the one is revoking the other.
  if (kind === "user" && user && device) {
    return <RevokeDeviceDialog device={{ id, name: device, user }} onClose={onClose} />;
  }
  return (
    <Dialog
      title={kind === "app" ? `Revoke this token of ${token.app}?` : "Revoke this browser session?"}
      description={effectOf(token)}
      onClose={onClose}
      error={errorText(revoke.error)}
      action={{
        label: "Revoke",
        variant: "danger",
        busy: revoke.isPending,
        run: () => revoke.mutate({ kind, id }),
      }}
    />
  );
}

function effectOf({ kind, user, device, current }: Token): string {
  if (kind === "app") {
    return "Calls with it are refused at once. The app is not banned: its secret gets it a new token, and its users stay signed in.";
  }
  const effect = current
    ? "This signs you out here"
    : `This signs ${user?.name} out of ${device} at once`;
  return `${effect}, and ends the session's locks. The password signs it in again.`;
}
