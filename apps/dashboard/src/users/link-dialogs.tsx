import { Checkbox, CopyField, Dialog, Notice, RelativeTime } from "@fieldcase/ui";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { type Outputs, trpc } from "../api/trpc.ts";
import { PersonFields, personIn } from "./person-fields.tsx";
import type { UserDialogProps } from "./user.ts";

export function InviteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const invite = useMutation(trpc.users.invite.mutationOptions());
  if (invite.data) return <SentLinkDialog sent={invite.data} onClose={onClose} />;
  return (
    <Dialog
      title="Invite somebody"
      description="They choose their own password, through a link that works once."
      onClose={onClose}
      error={errorText(invite.error)}
      action={{
        label: "Invite",
        busy: invite.isPending,
        run: (form) => invite.mutate({ ...personIn(form), mail: !form.has("copy") }),
      }}
    >
      <PersonFields />
      <CopyInstead />
    </Dialog>
  );
}

export function NewLinkDialog({ user, onClose }: UserDialogProps): ReactNode {
  const send = useMutation(trpc.users.sendLink.mutationOptions());
  if (send.data) return <SentLinkDialog sent={send.data} onClose={onClose} />;
  const isInvited = user.status === "invited";
  return (
    <Dialog
      title={isInvited ? `Invite ${user.name} again?` : `Reset the password of ${user.name}?`}
      description={
        isInvited
          ? "This makes a new invitation link. The earlier one stops working."
          : "This makes a link that sets a new password and signs them out everywhere. Nothing changes until it is used, except that earlier links stop working."
      }
      onClose={onClose}
      error={errorText(send.error)}
      action={{
        label: "Make the link",
        busy: send.isPending,
        run: (form) => send.mutate({ user: user.id, mail: !form.has("copy") }),
      }}
    >
      <CopyInstead />
    </Dialog>
  );
}

export function CopyInstead({ several }: { several?: boolean }): ReactNode {
  const sendsMail = useQuery(trpc.users.sendsMail.queryOptions());
  if (!sendsMail.data) return null;
  if (several)
    return <Checkbox name="copy" label="Show me the links" hint="Otherwise they are mailed." />;
  return <Checkbox name="copy" label="Show me the link" hint="Otherwise it is mailed to them." />;
}

type SentProps = { sent: Outputs["users"]["sendLink"]; onClose: () => void };

function SentLinkDialog({ sent: { user, kind, mail, link, expiresAt }, onClose }: SentProps) {
  const label = kind === "invitation" ? "Invitation link" : "Password reset link";
  return (
    <Dialog
      title={link ? `Pass this link on to ${user.name}` : `Mailed to ${user.email}`}
      description={
        <>
          The link works once, and expires <RelativeTime time={expiresAt} />.
          {link && " Whoever opens it chooses the password. It is not shown again."}
        </>
      }
      onClose={onClose}
    >
      {mail === "failed" && (
        <Notice tone="warning">The mail could not be sent. The server's log says why.</Notice>
      )}
      {link && <CopyField label={label} value={new URL(link, location.origin).href} />}
    </Dialog>
  );
}
