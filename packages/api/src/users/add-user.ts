import { users } from "@fieldcase/db";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashPassword } from "./passwords.ts";
import { type NewUser, type UserView, userColumns } from "./schemas.ts";

export async function addUser(
  { db, clock }: Services,
  { password, ...person }: NewUser,
): Promise<{ user: UserView }> {
  const [user] = await db
    .insert(users)
    .values({ ...person, passwordHash: await hashPassword(password), createdAt: clock.now() })
    .onConflictDoNothing()
    .returning(userColumns);
  if (!user) throw new Problem("email_taken", `${person.email} already has an account.`);
  return { user };
}
