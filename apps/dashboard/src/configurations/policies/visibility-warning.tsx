import type { Policies } from "@fieldcase/core";
import { Checkbox, Notice } from "@fieldcase/ui";
import type { ReactNode } from "react";

type Props = { before?: Policies["visibility"]; after?: Policies["visibility"] };

/** What a change of visibility does to people. Going public keeps its form back until it is ticked. */
export function VisibilityWarning({ before, after }: Props): ReactNode {
  if (before === after) return null;
  return (
    <>
      {before === "team" && (
        <Notice tone="warning">
          Members lose the cases that they are not on, also from their phones. Their unsent edits to
          those will be held.
        </Notice>
      )}
      {before && after === "team" && (
        <Notice tone="warning">
          Every member's phone will receive every case, drafts included.
        </Notice>
      )}
      {after === "public" && (
        <>
          <Notice tone="danger">
            This makes every published case public, now and in future, with any names, locations and
            photos among its answers. An app's secret can be read out of any phone, so assume that
            anybody can copy them. Changing back does not recall the copies.
          </Notice>
          <Checkbox required label="Make published cases public" />
        </>
      )}
    </>
  );
}
