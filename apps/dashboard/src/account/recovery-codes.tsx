import { buttonClass, Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { CurrentPasswordInput, currentPasswordIn } from "./current-password.tsx";

export function RecoveryCodesDialog(props: { codes: string[]; onClose: () => void }): ReactNode {
  const { codes, onClose } = props;
  return (
    <Dialog
      title="Keep these recovery codes"
      description="If you lose your authenticator, each takes its place once. Keep them away from your phone. They are not shown again."
      onClose={onClose}
    >
      <ul
        aria-label="Recovery codes"
        className="grid select-all justify-center gap-1 rounded-lg border bg-canvas p-3 font-mono"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <a
        href={`data:text/plain,${encodeURIComponent(codes.join("\n"))}`}
        download="fieldcase-recovery-codes.txt"
        className={buttonClass()}
      >
        <Download className="size-3.5" />
        Download
      </a>
    </Dialog>
  );
}

export function NewCodesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const renew = useMutation(trpc.totp.renewRecoveryCodes.mutationOptions());
  if (renew.data) return <RecoveryCodesDialog codes={renew.data.recoveryCodes} onClose={onClose} />;
  return (
    <Dialog
      title="Make new recovery codes?"
      description="The ones that you have now stop working."
      onClose={onClose}
      error={errorText(renew.error)}
      action={{
        label: "Make new codes",
        busy: renew.isPending,
        run: (form) => renew.mutate({ password: currentPasswordIn(form) }),
      }}
    >
      <CurrentPasswordInput />
    </Dialog>
  );
}
