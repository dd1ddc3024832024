import { CopyField, Dialog, QrCode, TextInput } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { CurrentPasswordInput, currentPasswordIn } from "./current-password.tsx";
import { RecoveryCodesDialog } from "./recovery-codes.tsx";

export function TurnOnDialog({ onClose }: { onClose: () => void }): ReactNode {
  const begin = useMutation(trpc.totp.begin.mutationOptions());
  const confirm = useMutation(trpc.totp.confirm.mutationOptions());
  if (confirm.data) {
    return <RecoveryCodesDialog codes={confirm.data.recoveryCodes} onClose={onClose} />;
  }
  if (begin.data) {
    return (
      <Dialog
        key="scan"
        title="Scan this with your authenticator app"
        description="Or type the key into it. Then enter the code that it shows."
        onClose={onClose}
        error={errorText(confirm.error)}
        action={{
          label: "Turn on",
          busy: confirm.isPending,
          run: (form) => confirm.mutate({ totp: String(form.get("totp")) }),
        }}
      >
        <div className="justify-self-center">
          <QrCode value={begin.data.uri} label="QR code for your authenticator app" />
        </div>
        <CopyField label="Key" value={begin.data.secret} />
        <TextInput
          label="Code"
          name="totp"
          inputMode="numeric"
          autoComplete="one-time-code"
          required
        />
      </Dialog>
    );
  }
  return (
    <Dialog
      title="Turn two-step sign-in on"
      description="Signing in, here and on a phone, will also take a code from an authenticator app. Devices that are signed in stay so."
      onClose={onClose}
      error={errorText(begin.error)}
      action={{
        label: "Continue",
        busy: begin.isPending,
        run: (form) => begin.mutate({ password: currentPasswordIn(form) }),
      }}
    >
      <CurrentPasswordInput />
    </Dialog>
  );
}

export function TurnOffDialog({ onClose }: { onClose: () => void }): ReactNode {
  const turnOff = useMutation(trpc.totp.turnOff.mutationOptions({ onSuccess: onClose }));
  return (
    <Dialog
      title="Turn two-step sign-in off?"
      description="Your password alone will sign you in, and your recovery codes stop working."
      onClose={onClose}
      error={errorText(turnOff.error)}
      action={{
        label: "Turn off",
        variant: "danger",
        busy: turnOff.isPending,
        run: (form) => turnOff.mutate({ password: currentPasswordIn(form) }),
      }}
    >
      <CurrentPasswordInput />
    </Dialog>
  );
}
