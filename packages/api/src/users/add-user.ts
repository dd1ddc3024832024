import { users } from "@fieldcase/db";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { acceptPassword } from "./new-password.ts";
import { type Invitation, type NewUser, type UserView, userColumns } from "./schemas.ts";

export async function addUser(
  ctx: Context,
  { password, ...person }: NewUser,
): Promise<{ user: UserView }> {
  const passwordHash = await acceptPassword(password, person);
  return transact(ctx, async (tx) => {
    const user = await insertUser(tx, { ...person, passwordHash });
    await audit(tx, "user.added", { userId: user.id, detail: { role: user.role } });
    return { user };
  });
}

export async function insertUser(
  { db, clock }: Services,
  person: Invitation & ({ passwordHash: string } | { invitedAt: Date }),
): Promise<UserView> {
  const [user] = await db
    .insert(users)
    .values({ ...person, createdAt: clock.now() })
    .onConflictDoNothing()
    .returning(userColumns);
  if (!user) throw emailTaken(person.email);
  return user;
}

export function emailTaken(email: string): Problem {
  return new Problem("email_taken", `${email} already has an account.`);
}
