import { Dialog, TextInput } from "@fieldcase/ui";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";

type Props = {
  /** The user or the app. */
  name: string;
  effect: string;
  call: { isPending: boolean; error: unknown };
  onSuspend: (reason: string) => void;
  onClose: () => void;
};

export function SuspensionDialog({ name, effect, call, onSuspend, onClose }: Props): ReactNode {
  return (
    <Dialog
      title={`Suspend ${name}?`}
      description={effect}
      onClose={onClose}
      error={errorText(call.error)}
      action={{
        label: "Suspend",
        variant: "danger",
        busy: call.isPending,
        run: (form) => onSuspend(String(form.get("reason"))),
      }}
    >
      <TextInput
        label="Reason"
        hint="Optional. It goes in the audit log."
        name="reason"
        maxLength={1000}
      />
    </Dialog>
  );
}
