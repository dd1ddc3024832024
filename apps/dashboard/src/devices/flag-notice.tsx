import { hasRole } from "@fieldcase/core";
import { Button, Dialog, Notice, RelativeTime } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Flag } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { useDone } from "../shell/use-done.ts";
import { ReasonInput } from "./reason-input.tsx";
import type { Device } from "./revoke-device-dialog.tsx";

export function FlagNotice({ device }: { device: Device }): ReactNode {
  const mayDismiss = hasRole(useCurrentUser(), "reviewer");
  const [dismissing, setDismissing] = useState(false);
  if (!device.flaggedAt) return null;
  const dismiss = mayDismiss && <Button onClick={() => setDismissing(true)}>Dismiss</Button>;
  return (
    <>
      <Notice tone="warning" icon={Flag} action={dismiss}>
        <strong className="font-medium">Token possibly copied.</strong> A token that this device had
        replaced was presented <RelativeTime time={device.flaggedAt} />, and refused. That can be a
        late background upload, or a second phone.
        {!device.signedOutAt && " If in doubt, revoke the device."}
      </Notice>
      {dismissing && <DismissDialog id={device.id} onClose={() => setDismissing(false)} />}
    </>
  );
}

function DismissDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const done = useDone("The flag is dismissed.", onClose);
  const dismiss = useMutation(trpc.devices.dismissFlag.mutationOptions(done));
  return (
    <Dialog
      title="Dismiss this flag?"
      description="This removes the warning and signs nobody out. The flag comes back if an old token is presented again."
      onClose={onClose}
      error={errorText(dismiss.error)}
      action={{
        label: "Dismiss",
        busy: dismiss.isPending,
        run: (form) => dismiss.mutate({ id, reason: String(form.get("reason")) }),
      }}
    >
      <ReasonInput />
    </Dialog>
  );
}
