import type { Role } from "../users/roles.ts";

/** From least to most: each allows all that the ones before it do. */
export const scopes = ["read", "write", "review"] as const;

export type Scope = (typeof scopes)[number];

/**
 * What a call takes. No app holds `dashboard`: a token that could manage apps or users, or get
 * itself other credentials, could widen its own scope.
 */
export type NeededScope = Scope | "dashboard";

/** No scope at all, as for a browser or a command, restricts nothing. */
export function hasScope(held: Scope | undefined, needed: NeededScope): boolean {
  if (held === undefined) return true;
  return needed !== "dashboard" && scopes.indexOf(held) >= scopes.indexOf(needed);
}

export function lesserScope(one: Scope, other: Scope | null | undefined): Scope {
  return other && hasScope(one, other) ? other : one;
}

/** What a call that is open to this role takes, unless it says otherwise. */
export function scopeForRole(role: Role, effect: "reads" | "writes"): NeededScope {
  if (role === "admin") return "dashboard";
  if (effect === "reads") return "read";
  return role === "reviewer" ? "review" : "write";
}

/** Through an app, an admin is a reviewer. */
export function roleWithinScope(role: Role, held: Scope | undefined): Role {
  return role === "admin" && !hasScope(held, "dashboard") ? "reviewer" : role;
}
