import { Notice } from "@fieldcase/ui";
import { type ReactNode, useState } from "react";
import type { Case } from "../../cases/case.ts";
import type { Shut } from "../use-server-case.ts";

const wording: Record<Shut, [string, string]> = {
  submitted: ["This case is under review.", "It can be edited once it is returned or published."],
  deleted: ["This case is in the trash.", "Its owner or a reviewer can restore it."],
  no_access: ["This case is no longer shared with you.", "It may have been handed over."],
};

type Props = { current?: Case; shut?: Shut; unsaved: boolean };

/** What has become of the case while it was open here. */
export function CaseNotices({ current, shut, unsaved }: Props): ReactNode {
  const owner = current?.owner;
  const [firstOwner, setFirstOwner] = useState(owner);
  if (owner && !firstOwner) setFirstOwner(owner);

  if (shut) {
    const [fact, outlook] = wording[shut];
    return (
      <Notice tone="warning">
        <strong className="font-medium">{fact}</strong> {outlook}
        {unsaved && " What you typed is still here, and saving it has the server hold it."}
      </Notice>
    );
  }
  if (!owner || !firstOwner || owner.id === firstOwner.id) return null;
  return <Notice>This case has been handed over to {owner.name}. You can still edit it.</Notice>;
}
