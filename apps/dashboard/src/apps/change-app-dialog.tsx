import type { AppSetting } from "@fieldcase/core";
import { Dialog, Notice, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type Outputs, trpc } from "../api/trpc.ts";
import { count } from "../shell/count.ts";
import type { App } from "./app.ts";
import { SettingControl } from "./setting-control.tsx";
import { readForm, settingsError } from "./settings-form.ts";

type Props = { app: App; title: string; names: AppSetting[]; onClose: () => void };

/** A change that cuts devices off says so first, and takes a second press. */
export function ChangeAppDialog({ app, title, names, onClose }: Props): ReactNode {
  const [shown] = useState(app);
  const toast = useToast();
  const preview = useMutation(
    trpc.apps.previewChange.mutationOptions({ meta: { holdRefresh: true } }),
  );
  const change = useMutation(
    trpc.apps.change.mutationOptions({
      onSuccess: ({ changes }) => {
        toast(Object.keys(changes).length > 0 ? "Saved." : "Nothing was changed.");
        onClose();
      },
    }),
  );
  const warning = preview.data && warningOf(preview.data);

  function save(form: FormData) {
    const input = { id: app.id, ...readForm(form, names, shown) };
    if (warning) return change.mutate(input);
    preview.mutate(input, { onSuccess: (effects) => warningOf(effects) || change.mutate(input) });
  }

  return (
    <Dialog
      title={title}
      description={`A change holds from the next request of ${app.name}, on every device.`}
      onClose={onClose}
      error={settingsError(preview.error ?? change.error, preview.variables)}
      action={{
        label: warning ? "Save anyway" : "Save",
        variant: warning ? "danger" : "primary",
        busy: preview.isPending || change.isPending,
        run: save,
      }}
    >
      <div className="grid gap-4" onChange={preview.reset}>
        {names.map((name) => (
          <SettingControl key={name} name={name} app={shown} />
        ))}
      </div>
      {warning && <Notice tone="danger">{warning}</Notice>}
    </Dialog>
  );
}

function warningOf({ signedOut, outdated, keyless }: Outputs["apps"]["previewChange"]): string {
  return [
    signedOut > 0 && `${count(signedOut, "device")} will be signed out at once.`,
    outdated > 0 && `${count(outdated, "device")} will be refused until the app is updated.`,
    keyless > 0 && `${count(keyless, "device")} will have to sign in again, with a key.`,
  ]
    .filter(Boolean)
    .join(" ");
}
