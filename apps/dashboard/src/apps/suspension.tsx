import { Button, Dialog, Notice, RelativeTime, TextArea, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Ban } from "lucide-react";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import type { App } from "./app.ts";

export function SuspendButton({ app }: { app: App }): ReactNode {
  const [asking, setAsking] = useState(false);
  return (
    <>
      {!app.suspendedAt && (
        <Button icon={Ban} onClick={() => setAsking(true)}>
          Suspend
        </Button>
      )}
      {asking && <SuspendDialog app={app} onClose={() => setAsking(false)} />}
    </>
  );
}

function SuspendDialog({ app, onClose }: { app: App; onClose: () => void }) {
  const toast = useToast();
  const suspend = useMutation(
    trpc.apps.suspend.mutationOptions({
      onSuccess: () => {
        toast(`Suspended ${app.name}.`);
        onClose();
      },
    }),
  );
  return (
    <Dialog
      title={`Suspend ${app.name}?`}
      description="All its requests are refused at once, and its locks end. Its devices stay signed in, and can send their work once you reinstate it."
      onClose={onClose}
      error={errorText(suspend.error)}
      action={{
        label: "Suspend",
        variant: "danger",
        busy: suspend.isPending,
        run: (form) => suspend.mutate({ id: app.id, reason: String(form.get("reason")) }),
      }}
    >
      <TextArea name="reason" label="Reason" hint="Optional, for the audit log." maxLength={1000} />
    </Dialog>
  );
}

export function SuspensionNotice({ app }: { app: App }): ReactNode {
  const toast = useToast();
  const reinstate = useMutation(
    trpc.apps.reinstate.mutationOptions({ onSuccess: () => toast(`Reinstated ${app.name}.`) }),
  );
  if (!app.suspendedAt) return null;
  const button = (
    <Button busy={reinstate.isPending} onClick={() => reinstate.mutate({ id: app.id })}>
      Reinstate
    </Button>
  );
  return (
    <Notice tone={reinstate.error ? "danger" : "warning"} action={button}>
      This app was suspended <RelativeTime time={app.suspendedAt} />, and all its requests are
      refused. {errorText(reinstate.error)}
    </Notice>
  );
}
