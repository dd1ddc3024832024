import { Menu } from "@fieldcase/ui";
import { type ComponentType, type ReactNode, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { HandOverDialog } from "../case-people/hand-over-dialog.tsx";
import { may } from "../case-people/may.ts";
import { PeopleDialog } from "../case-people/people-dialog.tsx";
import type { Case, CaseDialogProps } from "./case.ts";
import { MoveToTrashDialog } from "./case-trash.tsx";

export function CaseMenu({ current }: { current: Case }): ReactNode {
  const user = useCurrentUser();
  const [open, setOpen] = useState<{ Dialog: ComponentType<CaseDialogProps> }>();
  const actions = [
    { label: "People", Dialog: PeopleDialog },
    ...(may(user, "manage", current) ? [{ label: "Hand over", Dialog: HandOverDialog }] : []),
    ...(may(user, "delete", current)
      ? [{ label: "Move to the trash", Dialog: MoveToTrashDialog, danger: true }]
      : []),
  ];
  const items = actions.map(({ Dialog, ...item }) => ({ ...item, run: () => setOpen({ Dialog }) }));
  return (
    <div className="flex *:h-8">
      <Menu label="More for this case" items={items} />
      {open && <open.Dialog current={current} onClose={() => setOpen(undefined)} />}
    </div>
  );
}
