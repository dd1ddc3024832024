import { overseenRoles, type Person } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { eq, inArray, or, type SQL } from "drizzle-orm";

/** The users whose devices and tokens a person sees and revokes. */
export function overseenUsers(person: Person): SQL | undefined {
  return or(eq(users.id, person.id), inArray(users.role, overseenRoles(person)));
}
