import { totpSecrets } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { lockUser } from "../users/lock-user.ts";
import { withOwnPassword } from "../users/passwords.ts";
import { type OneUser, type UserView, viewOfUser } from "../users/schemas.ts";

export async function turnOwnTotpOff(ctx: UserContext, password: string): Promise<void> {
  await withOwnPassword(ctx, password, (tx, user) => removeTotp(tx, user.id));
}

/** For somebody who has lost both their authenticator and their recovery codes. */
export function turnTotpOffFor(
  ctx: UserContext,
  input: OneUser,
): Promise<{ user: UserView; wasOn: boolean }> {
  return transact(ctx, async (tx) => {
    const user = await lockUser(tx, input.user);
    if (user.id === tx.user.id) {
      throw new Problem("forbidden", "Turn your own off on your account page, with your password.");
    }
    return { user: viewOfUser(user), wasOn: await removeTotp(tx, user.id) };
  });
}

/** The recovery codes go with it, by a foreign key. */
async function removeTotp(tx: UserContext, userId: string): Promise<boolean> {
  const [row] = await tx.db.delete(totpSecrets).where(eq(totpSecrets.userId, userId)).returning();
  if (row?.confirmedAt) await audit(tx, "user.totp_disabled", { userId });
  return Boolean(row?.confirmedAt);
}
