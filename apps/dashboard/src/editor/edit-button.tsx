import { buttonClass } from "@fieldcase/ui";
import { Pencil } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { useCurrentUser } from "../account/current-user.ts";
import { type Case, casePath } from "../cases/case.ts";
import { browserShelf } from "./keeping/browser-shelf.ts";
import { draftPrefix, keptDrafts } from "./keeping/draft-slot.ts";

/** Also the way back to work that was left unsaved, whatever has become of the case since. */
export function EditButton({ current }: { current: Case }): ReactNode {
  const prefix = draftPrefix(useCurrentUser().id, current.configuration, current.id);
  const [hasDraft, setHasDraft] = useState(false);
  // In an effect, as an editor that is just closing stores its draft after this has rendered.
  useEffect(() => setHasDraft(keptDrafts(browserShelf(), prefix).length > 0), [prefix]);
  if (!hasDraft && (current.status === "submitted" || current.deletedAt)) return null;
  return (
    <Link href={`${casePath(current)}/edit`} className={buttonClass()}>
      <Pencil className="size-3.5" />
      {hasDraft ? "Resume unsaved edit" : "Edit"}
    </Link>
  );
}
