import { Checkbox, Notice, RelativeTime } from "@fieldcase/ui";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { trpc } from "../api/trpc.ts";
import { type Case, caseKey } from "../cases/case.ts";
import type { HeldEdit } from "../held-edits/held-edit.ts";
import { count } from "../shell/count.ts";

type Check = {
  heldEdits: HeldEdit[];
  error: unknown;
  isChecking: boolean;
  /** Whether the form owns up to every edit that is held at this moment. */
  passes: (form: FormData) => Promise<boolean>;
};

/** Asks again at the last moment, as an edit may have been held while the reviewer was reading. */
export function useHeldEditsCheck(seen: Case, enabled: boolean): Check {
  const query = useQuery(trpc.heldEdits.list.queryOptions(caseKey(seen), { enabled }));
  const [isChecking, setIsChecking] = useState(false);
  if (!enabled) return { heldEdits: [], error: null, isChecking, passes: async () => true };
  async function passes(form: FormData) {
    setIsChecking(true);
    const { data, isSuccess } = await query.refetch();
    setIsChecking(false);
    const leftOut = String(form.get("leftOut")).split(" ");
    return isSuccess && data.heldEdits.every(({ id }) => leftOut.includes(id));
  }
  return { heldEdits: query.data?.heldEdits ?? [], error: query.error, isChecking, passes };
}

export function HeldEditsWarning({ heldEdits }: { heldEdits: HeldEdit[] }): ReactNode {
  if (heldEdits.length === 0) return null;
  const ids = heldEdits.map(({ id }) => id).join(" ");
  const authors = new Set(heldEdits.map(({ author }) => author.name));
  return (
    <>
      <div role="alert">
        <Notice tone="warning">
          This version leaves out {count(heldEdits.length, "held edit")} by{" "}
          {new Intl.ListFormat("en").format(authors)}. Held edits stay open, and can be applied to a
          new draft later.
          <ul className="mt-1 list-disc ps-4">
            {heldEdits.map(({ id, device, createdAt, conflicts }) => (
              <li key={id}>
                <bdi>{device?.name ?? "Dashboard"}</bdi>, <RelativeTime time={createdAt} />
                {conflicts.length > 0 && `, with ${count(conflicts.length, "conflict")}`}
              </li>
            ))}
          </ul>
        </Notice>
      </div>
      {/* The key unticks it when another edit is held. */}
      <Checkbox
        key={ids}
        name="leftOut"
        value={ids}
        required
        label="Publish without the held edits"
      />
    </>
  );
}
