import { users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { uuidInput } from "../trpc/inputs.ts";
import type { UserRow } from "./schemas.ts";

/** Sign-ins and changes to one account queue here, so each sees what the one before it did. */
export async function lockUser(tx: Services, idOrEmail: string): Promise<UserRow> {
  const isId = uuidInput.safeParse(idOrEmail).success;
  const [user] = await tx.db
    .select()
    .from(users)
    .where(eq(isId ? users.id : users.email, idOrEmail))
    .for("no key update");
  if (!user) throw new Problem("not_found", "There is no user with this id or email.");
  return user;
}
