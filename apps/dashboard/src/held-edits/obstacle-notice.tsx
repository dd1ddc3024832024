import { Button, buttonClass, Notice, RelativeTime } from "@fieldcase/ui";
import { useMutation } from "@tanstack/react-query";
import { Eye, Lock, Trash2 } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { errorText } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import { caseKey, casePath } from "../cases/case.ts";
import type { OpenHeldEdit } from "./held-edit.ts";

/** What stands between a held edit and its case now, and what to do about it. */
export function ObstacleNotice({
  open: { plan, case: current },
}: {
  open: OpenHeldEdit;
}): ReactNode {
  const restore = useMutation(trpc.cases.restore.mutationOptions());
  const { lock } = current;
  const toCase = (
    // In a tab of its own, so that the choices made here are still here afterwards.
    <Link href={casePath(current)} target="_blank" className={buttonClass({ size: "small" })}>
      Open the case in a new tab
    </Link>
  );

  if (plan.obstacle === "deleted") {
    const button = plan.mayRestore && (
      <Button
        size="small"
        busy={restore.isPending}
        onClick={() => restore.mutate(caseKey(current))}
      >
        Restore the case
      </Button>
    );
    return (
      <Notice tone="warning" icon={Trash2} action={button}>
        The case is in the trash. Its owner or a reviewer must restore it before this edit can be
        applied. {errorText(restore.error)}
      </Notice>
    );
  }
  if (plan.obstacle === "under_review") {
    return (
      <Notice tone="warning" icon={Eye} action={toCase}>
        The case is under review. A reviewer must return or publish it before this edit can be
        applied.
      </Notice>
    );
  }
  if (!lock || lock.mine) return null;
  if (plan.obstacle !== "locked") {
    return (
      <Notice icon={Lock}>
        <bdi>{lock.holder.name}</bdi> is editing the case. You can still apply this edit: their
        editor merges it in and tells them.
      </Notice>
    );
  }
  return (
    <Notice tone="warning" icon={Lock} action={toCase}>
      <bdi>{lock.holder.name}</bdi> is editing the case, and this questionnaire takes no other edits
      meanwhile. Wait until they finish, or have a reviewer break the lock. Unless they go on, it
      runs out <RelativeTime time={lock.expiresAt} />.
    </Notice>
  );
}
