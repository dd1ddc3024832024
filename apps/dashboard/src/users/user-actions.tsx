import { Button, Menu } from "@fieldcase/ui";
import type { ComponentType, ReactNode } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { PairDialog } from "../devices/pair-dialog.tsx";
import { EditDialog, ReinstateDialog, SuspendDialog, TotpOffDialog } from "./change-dialogs.tsx";
import { NewLinkDialog } from "./link-dialogs.tsx";
import type { ListedUser, UserDialogProps } from "./user.ts";

export type UserDialog = ComponentType<UserDialogProps>;

function actionsOn({ status, role, totp }: ListedUser) {
  if (status === "suspended") return [{ label: "Reinstate", dialog: ReinstateDialog }];
  return [
    { label: status === "invited" ? "Invite again" : "Reset password", dialog: NewLinkDialog },
    ...(role === "member" ? [{ label: "Pair a device", dialog: PairDialog }] : []),
    ...(totp ? [{ label: "Turn two-step sign-in off", dialog: TotpOffDialog }] : []),
    { label: "Suspend", dialog: SuspendDialog, danger: true },
  ];
}

type Props = { user: ListedUser; open: (dialog: UserDialog) => void };

export function UserActions({ user, open }: Props): ReactNode {
  const isSelf = useCurrentUser().id === user.id;
  const items = actionsOn(user).map(({ dialog, ...item }) => ({
    ...item,
    run: () => open(dialog),
  }));
  return (
    <div className="flex gap-1.5">
      <Button size="small" onClick={() => open(EditDialog)}>
        Edit
      </Button>
      {!isSelf && <Menu label={`More for ${user.name}`} items={items} />}
    </div>
  );
}
