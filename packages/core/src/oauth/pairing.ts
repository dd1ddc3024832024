import type { Person } from "../users/roles.ts";

/** Whoever sees a code can act as its user, so nobody makes one for another reviewer or admin. */
export function mayPair(maker: Person, user: Person): boolean {
  return maker.id === user.id || (maker.role === "admin" && user.role === "member");
}
