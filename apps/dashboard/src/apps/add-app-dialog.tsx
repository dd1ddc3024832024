import type { AppSetting } from "@fieldcase/core";
import { Checkbox, Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { trpc } from "../api/trpc.ts";
import { CredentialsDialog } from "./credentials-dialog.tsx";
import { SettingControl } from "./setting-control.tsx";
import { readForm, settingsError } from "./settings-form.ts";

const asked: AppSetting[] = ["name", "developer", "contact", "platform", "scope"];

type Props = { developer: string | undefined; onClose: () => void };

export function AddAppDialog({ developer, onClose }: Props): ReactNode {
  const router = useRouter();
  // The answer holds the secret, so the cache keeps it no longer than this dialog does.
  const add = useMutation(trpc.apps.add.mutationOptions({ gcTime: 0 }));
  if (add.data) {
    const { id, name } = add.data;
    const open = () => router.push(`/apps/${id}`);
    return <CredentialsDialog title={`Added ${name}`} credentials={add.data} onClose={open} />;
  }
  return (
    <Dialog
      title="Add an app"
      description="It can call the API at once. Its token policy and limits are on its own page."
      onClose={onClose}
      error={settingsError(add.error, add.variables)}
      action={{
        label: "Add app",
        busy: add.isPending,
        run: (form) =>
          add.mutate({ name: "", ...readForm(form, asked, {}), isPublic: form.has("isPublic") }),
      }}
    >
      {asked.map((name) => (
        <SettingControl key={name} name={name} app={{ developer, scope: "write" }} />
      ))}
      <Checkbox
        name="isPublic"
        label="Public app"
        hint="It gets no secret, and users sign in by OAuth or pairing. This cannot be changed later."
      />
    </Dialog>
  );
}
