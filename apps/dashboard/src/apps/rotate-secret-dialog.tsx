import { Checkbox, Dialog, SelectInput } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import type { App } from "./app.ts";
import { CredentialsDialog } from "./credentials-dialog.tsx";

const overlaps = [
  ["0", "At once"],
  ["1h", "In an hour"],
  ["1d", "In a day"],
  ["7d", "In 7 days"],
  ["30d", "In 30 days"],
  ["90d", "In 90 days"],
];

export function RotateSecretDialog({ app, onClose }: { app: App; onClose: () => void }): ReactNode {
  // The answer holds the secret, so the cache keeps it no longer than this dialog does.
  const rotate = useMutation(trpc.apps.rotateSecret.mutationOptions({ gcTime: 0 }));
  if (rotate.data) {
    const title = `The new secret of ${app.name}`;
    return <CredentialsDialog title={title} credentials={rotate.data} onClose={onClose} />;
  }
  return (
    <Dialog
      title={`Rotate the secret of ${app.name}?`}
      description="Once the old secret has ended, a copy of the app that still holds it gets no new app token. Users stay signed in."
      onClose={onClose}
      error={errorText(rotate.error)}
      action={{
        label: "Rotate",
        variant: "danger",
        busy: rotate.isPending,
        run: (form) =>
          rotate.mutate({
            id: app.id,
            overlap: String(form.get("overlap")),
            revokeAppTokens: form.has("revokeAppTokens"),
          }),
      }}
    >
      <SelectInput name="overlap" label="The old secret ends" defaultValue="7d">
        {overlaps.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </SelectInput>
      <Checkbox
        name="revokeAppTokens"
        label="Also revoke its app tokens"
        hint="Otherwise those already issued work for up to 30 days. Do this if the secret has leaked."
      />
    </Dialog>
  );
}
