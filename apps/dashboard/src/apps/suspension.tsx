import { Button, Notice, RelativeTime, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Ban } from "lucide-react";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { SuspensionDialog } from "../shell/suspension-dialog.tsx";
import { useDone } from "../shell/use-done.ts";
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
  const done = useDone(`Suspended ${app.name}.`, onClose);
  const suspend = useMutation(trpc.apps.suspend.mutationOptions(done));
  return (
    <SuspensionDialog
      name={app.name}
      effect="All its requests are refused at once, and its locks end. Its devices stay signed in, and can send their work once you reinstate it."
      call={suspend}
      onSuspend={(reason) => suspend.mutate({ id: app.id, reason })}
      onClose={onClose}
    />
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
