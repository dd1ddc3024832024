import type { Fault, UploadRefusal } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { describeFaults, Problem, type ProblemMembers } from "../errors/problem.ts";
import { viewWithData } from "./case-rows.ts";
import type { LockView } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

type Held = Pick<ProblemMembers, "heldEditId">;

function kept({ heldEditId }: Held): string {
  return heldEditId ? " Your edit is kept on the server as a held edit." : "";
}

/** Also for a case that the caller may not read, so that its existence stays unknown. */
export function caseNotFound(held: Held = {}): Problem {
  const detail =
    "There is no such case, or it is not yours to read. Check the configuration and id.";
  return new Problem("not_found", detail + kept(held), held);
}

export function caseDeleted(held: Held = {}): Problem {
  const detail = "This case is in the trash. Its owner or a reviewer can restore it.";
  return new Problem("case_deleted", detail + kept(held), held);
}

export function underReview(held: Held = {}): Problem {
  const detail = "This case can be edited again once a reviewer has published or returned it.";
  return new Problem("case_under_review", detail + kept(held), held);
}

export function caseLocked({ clock }: Context, lock: LockView, held: Held = {}): Problem {
  const retryAfter = Math.ceil((Date.parse(lock.expiresAt) - clock.now().getTime()) / 1_000);
  const detail = `${lock.holder.name} is editing this case. Try again when they have finished.`;
  return new Problem("case_locked", detail + kept(held), { lock, retryAfter, ...held });
}

export function invalidData(errors: Fault[]): Problem {
  return new Problem("invalid_case_data", `Correct and resend: ${describeFaults(errors)}`, {
    errors,
  });
}

export function staleRevision(ctx: Context, row: CaseRow): Problem {
  const detail = `The case is at revision ${row.revision} now. Look at it again, then repeat this.`;
  return new Problem("newer_version_exists", detail, { case: viewWithData(ctx, row) });
}

export function refusalProblem(
  ctx: Context,
  row: CaseRow,
  refusal: UploadRefusal<LockView>,
  held: Held = {},
): Problem {
  if (refusal.kind === "invalid") return invalidData(refusal.faults);
  if (refusal.kind === "conflict") {
    // There are none where the policy forbids merging, or the merged case would be too large.
    const advice =
      refusal.conflicts.length > 0
        ? "Choose a value for each conflict."
        : "No answers conflict, but the edits cannot be merged automatically.";
    const detail = `The case has changed since this edit began. ${advice}`;
    const members = { conflicts: refusal.conflicts, case: viewWithData(ctx, row), ...held };
    return new Problem("newer_version_exists", detail + kept(held), members);
  }
  if (refusal.kind === "locked") return caseLocked(ctx, refusal.lock, held);
  return refusal.kind === "deleted" ? caseDeleted(held) : underReview(held);
}
