/** Each role may do all that the ones before it may. */
export const roles = ["member", "reviewer", "admin"] as const;
export type Role = (typeof roles)[number];

export type Person = { id: string; role: Role };

export function hasRole(person: Pick<Person, "role">, role: Role): boolean {
  return roles.indexOf(person.role) >= roles.indexOf(role);
}

/** The roles whose devices and tokens a person sees and revokes, besides their own. */
export function overseenRoles(person: Person): Role[] {
  if (person.role === "admin") return [...roles];
  return person.role === "reviewer" ? ["member"] : [];
}
