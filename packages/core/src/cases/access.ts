import type { Policies } from "../configurations/configuration.ts";
import { hasRole, type Person } from "../users/roles.ts";

/** What a person's rights in one case depend on. */
export type CaseStanding = {
  ownerId: string;
  /** The person owns the case or was added to it. */
  isOnCase: boolean;
  everSubmitted: boolean;
  visibility: Policies["visibility"];
};

/** `manage`: add people, hand over, restore. `review`: publish, return, break a lock. */
export type CaseAction = "edit" | "manage" | "delete" | "review";

/** Whoever may edit a case may read it, and nobody else reads more than a public version. */
export function mayOnCase(person: Person, action: CaseAction, standing: CaseStanding): boolean {
  if (hasRole(person, "reviewer")) return true;
  const isOwner = standing.ownerId === person.id;
  switch (action) {
    case "edit":
      return standing.isOnCase || standing.visibility === "team";
    case "manage":
      return isOwner;
    case "delete":
      return isOwner && !standing.everSubmitted;
    case "review":
      return false;
  }
}

export function mayResolve(person: Person, heldEdit: { authorId: string }): boolean {
  return hasRole(person, "reviewer") || heldEdit.authorId === person.id;
}

/** Whether somebody who may not read a case any more still could when their base was written. */
export function lostAccessSince(baseWrittenAt: Date, accessEndedAt: (Date | null)[]): boolean {
  return accessEndedAt.some((endedAt) => endedAt !== null && endedAt >= baseWrittenAt);
}
