import { type CaseAction, mayOnCase, type Person } from "@fieldcase/core";
import type { Case } from "../cases/case.ts";

/** Which actions to offer to somebody who is reading the case. The server has the last word. */
export function may(person: Person, action: Exclude<CaseAction, "edit">, current: Case): boolean {
  const { owner, status, version, comments = [] } = current;
  // A draft that was once submitted is a later version, or was returned, which takes a comment.
  const everSubmitted = status !== "draft" || version > 1 || comments.length > 0;
  const standing = { ownerId: owner?.id ?? "", isOnCase: true, visibility: "own" } as const;
  return mayOnCase(person, action, { ...standing, everSubmitted });
}
