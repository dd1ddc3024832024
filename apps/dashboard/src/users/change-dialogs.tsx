import { Dialog } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { SuspensionDialog } from "../shell/suspension-dialog.tsx";
import { useDone } from "../shell/use-done.ts";
import { PersonFields, personIn } from "./person-fields.tsx";
import type { UserDialogProps } from "./user.ts";

export function EditDialog({ user, onClose }: UserDialogProps): ReactNode {
  const change = useMutation(trpc.users.change.mutationOptions(useDone("Saved.", onClose)));

  // Only what was edited is sent, so that a new name cannot undo another admin's change of role.
  function save(form: FormData) {
    const typed = personIn(form);
    const edited = <Key extends keyof typeof typed>(key: Key) =>
      typed[key] === user[key] ? undefined : typed[key];
    change.mutate({
      user: user.id,
      name: edited("name"),
      email: edited("email"),
      role: edited("role"),
    });
  }

  return (
    <Dialog
      title={`Edit ${user.name}`}
      description="A new role holds at once, and cases that they may no longer read leave their phones. A new email ends their open links."
      onClose={onClose}
      error={errorText(change.error)}
      action={{ label: "Save", busy: change.isPending, run: save }}
    >
      <PersonFields person={user} />
    </Dialog>
  );
}

export function SuspendDialog({ user, onClose }: UserDialogProps): ReactNode {
  const done = useDone(`${user.name} is suspended.`, onClose);
  const suspend = useMutation(trpc.users.suspend.mutationOptions(done));
  return (
    <SuspensionDialog
      name={user.name}
      effect="This signs them out everywhere at once, and ends their locks, links and pairing codes. They cannot sign in until you reinstate them. Their cases stay, and work that they have not sent yet stays on their phones."
      call={suspend}
      onSuspend={(reason) => suspend.mutate({ user: user.id, reason })}
      onClose={onClose}
    />
  );
}

export function ReinstateDialog({ user, onClose }: UserDialogProps): ReactNode {
  const done = useDone(`${user.name} is reinstated.`, onClose);
  const reinstate = useMutation(trpc.users.reinstate.mutationOptions(done));
  return (
    <Dialog
      title={`Reinstate ${user.name}?`}
      description="The password that they had works again. Their devices must sign in afresh."
      onClose={onClose}
      error={errorText(reinstate.error)}
      action={{
        label: "Reinstate",
        busy: reinstate.isPending,
        run: () => reinstate.mutate({ user: user.id }),
      }}
    />
  );
}

export function TotpOffDialog({ user, onClose }: UserDialogProps): ReactNode {
  const done = useDone(`Two-step sign-in is off for ${user.name}.`, onClose);
  const turnOff = useMutation(trpc.totp.turnOffFor.mutationOptions(done));
  return (
    <Dialog
      title={`Turn two-step sign-in off for ${user.name}?`}
      description="Their password alone will sign them in. Make sure that it is really they who ask, by calling a number that you know."
      onClose={onClose}
      error={errorText(turnOff.error)}
      action={{
        label: "Turn off",
        variant: "danger",
        busy: turnOff.isPending,
        run: () => turnOff.mutate({ user: user.id }),
      }}
    />
  );
}
