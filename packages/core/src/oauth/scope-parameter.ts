import { hasScope, type Scope, scopes } from "../apps/scope.ts";

/**
 * Reads OAuth's list of names as the widest of them; an empty list asks for all that is allowed.
 * Undefined where a name is unknown or not allowed.
 */
export function requestedScope(parameter: string | undefined, allowed: Scope): Scope | undefined {
  const names = (parameter ?? "").split(" ").filter(Boolean);
  if (names.length === 0) return allowed;
  const available: string[] = includedScopes(allowed);
  if (!names.every((name) => available.includes(name))) return undefined;
  return scopes.findLast((scope) => names.includes(scope));
}

/** OAuth clients do not know that one scope includes another, so answers spell all of them out. */
export function includedScopes(held: Scope): Scope[] {
  return scopes.filter((scope) => hasScope(held, scope));
}
