import { Checkbox, CopyField, Dialog, Notice, useToast } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { type User, useCurrentUser } from "../account/current-user.ts";
import { errorText } from "../api/problem.ts";
import { type Outputs, queryClient, trpc } from "../api/trpc.ts";
import { useLivePause } from "../live/live-updates.tsx";
import { ReasonInput } from "./reason-input.tsx";

export type Device = Outputs["devices"]["list"]["devices"][number];

/** An admin may still have to force a password reset after somebody else has revoked. */
export function mayRevoke(reader: User, device: Device): boolean {
  return device.status !== "revoked" || reader.role === "admin";
}

type Props = { device: Pick<Device, "id" | "name" | "user">; onClose: () => void };

export function RevokeDeviceDialog({ device, onClose }: Props): ReactNode {
  const { name, user } = device;
  const isAdmin = useCurrentUser().role === "admin";
  const toast = useToast();
  const revoke = useMutation(
    trpc.devices.revoke.mutationOptions({
      // Admins who reset their own password are signed out, and must get to see the link first.
      meta: { holdRefresh: true },
      onSuccess: ({ resetLink }) => {
        if (resetLink) return;
        toast(`${name} is cut off.`);
        close();
      },
    }),
  );

  useLivePause(revoke.isPending || revoke.isSuccess);

  function close() {
    onClose();
    void queryClient.invalidateQueries();
  }

  if (revoke.data?.resetLink) {
    return (
      <Dialog
        key="link"
        title={`Pass this link on to ${user.name}`}
        description={`${name} is cut off and the old password no longer works. The link sets a new one. It works once, and is not shown again.`}
        onClose={close}
      >
        <CopyField label="Password reset link" value={location.origin + revoke.data.resetLink} />
      </Dialog>
    );
  }
  return (
    <Dialog
      title={`Revoke ${name}?`}
      description={`This signs ${user.name} out on this device at once, and ends its tokens and locks. Work that it has not sent yet stays on it.`}
      onClose={close}
      error={errorText(revoke.error)}
      action={{
        label: "Revoke",
        variant: "danger",
        busy: revoke.isPending,
        run: (form) =>
          revoke.mutate({
            id: device.id,
            reason: String(form.get("reason")),
            forcePasswordReset: form.has("reset"),
          }),
      }}
    >
      <Notice tone="warning">
        The device is not banned: whoever knows the password can sign it in again.
        {!isAdmin && " If the password may be known, ask an admin to force a reset."}
      </Notice>
      <ReasonInput />
      {isAdmin && (
        <Checkbox
          name="reset"
          label="Force a password reset"
          hint={`The password stops working, ${user.name} is signed out everywhere, and you get a link to pass on.`}
        />
      )}
    </Dialog>
  );
}
