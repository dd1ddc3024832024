/** From least to most: each allows all that the ones before it do. */
export const scopes = ["read", "write", "review"] as const;

export type Scope = (typeof scopes)[number];

/** No scope at all, as for a browser or a command, restricts nothing. */
export function hasScope(held: Scope | undefined, needed: Scope): boolean {
  return held === undefined || scopes.indexOf(held) >= scopes.indexOf(needed);
}

export function lesserScope(one: Scope, other: Scope | null | undefined): Scope {
  return other && hasScope(one, other) ? other : one;
}
