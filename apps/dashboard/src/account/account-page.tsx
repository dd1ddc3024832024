"use client";

import { Button, Dialog, TextInput } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { PairDialog } from "../devices/pair-dialog.tsx";
import { PageHeader } from "../shell/page-header.tsx";
import { useDone } from "../shell/use-done.ts";
import { CurrentPasswordInput, currentPasswordIn } from "./current-password.tsx";
import { useCurrentUser } from "./current-user.ts";
import { NewPasswordInput } from "./new-password.tsx";
import { Setting } from "./setting.tsx";
import { TotpSetting } from "./totp-setting.tsx";

export function AccountPage(): ReactNode {
  const { name, email, role } = useCurrentUser();
  const [dialog, setDialog] = useState<"name" | "password" | "pair">();
  const close = () => setDialog(undefined);
  return (
    <>
      <PageHeader
        title="Account"
        description={`You sign in as ${email}, with the ${role} role. An admin can change either.`}
      />
      <div className="max-w-3xl divide-y rounded-lg border">
        <Setting
          title="Name"
          actions={<Button onClick={() => setDialog("name")}>Change name</Button>}
        >
          <bdi>{name}</bdi>
        </Setting>
        <Setting
          title="Password"
          actions={<Button onClick={() => setDialog("password")}>Change password</Button>}
        >
          A new one signs you out on every other browser and device.
        </Setting>
        <TotpSetting />
        <Setting
          title="Phone"
          actions={<Button onClick={() => setDialog("pair")}>Pair my phone</Button>}
        >
          Sign a phone in by scanning a code, without typing your password on it.
        </Setting>
      </div>
      {dialog === "name" && <NameDialog onClose={close} />}
      {dialog === "password" && <PasswordDialog onClose={close} />}
      {dialog === "pair" && <PairDialog onClose={close} />}
    </>
  );
}

function NameDialog({ onClose }: { onClose: () => void }) {
  const { name } = useCurrentUser();
  const rename = useMutation(trpc.users.rename.mutationOptions({ onSuccess: onClose }));
  return (
    <Dialog
      title="Change your name"
      description="Others see it beside your cases and edits."
      onClose={onClose}
      error={errorText(rename.error)}
      action={{
        label: "Save",
        busy: rename.isPending,
        run: (form) => rename.mutate({ name: String(form.get("name")) }),
      }}
    >
      <TextInput
        label="Name"
        name="name"
        autoComplete="name"
        maxLength={200}
        defaultValue={name}
        required
      />
    </Dialog>
  );
}

function PasswordDialog({ onClose }: { onClose: () => void }) {
  const done = useDone("Your password is changed.", onClose);
  const change = useMutation(trpc.users.changePassword.mutationOptions(done));
  return (
    <Dialog
      title="Change your password"
      description="This signs you out on every other browser and device, and ends your locks. Work that a phone has not sent yet stays on it."
      onClose={onClose}
      error={errorText(change.error)}
      action={{
        label: "Change password",
        busy: change.isPending,
        run: (form) =>
          change.mutate({
            currentPassword: currentPasswordIn(form),
            password: String(form.get("password")),
          }),
      }}
    >
      <CurrentPasswordInput />
      <NewPasswordInput label="New password" />
    </Dialog>
  );
}
