import { users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { endLinksIssuedBy } from "./account-links.ts";
import { endAccess } from "./end-access.ts";
import { keepAnAdmin, queueAsAdmin } from "./last-admin.ts";
import { lockUser } from "./lock-user.ts";
import { type OneUser, type UserView, viewOfUser } from "./schemas.ts";

/** Users are never deleted, as cases and their history name them. This is how somebody leaves. */
export function suspendUser(
  ctx: UserContext,
  input: OneUser & { reason?: string },
): Promise<{ user: UserView }> {
  return transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    const user = await lockUser(tx, input.user);
    if (!user.suspendedAt) {
      await keepAnAdmin(tx, user);
      await tx.db.update(users).set({ suspendedAt: tx.clock.now() }).where(eq(users.id, user.id));
      await endAccess(tx, user.id);
      await endLinksIssuedBy(tx, user.id);
      await audit(tx, "user.suspended", { userId: user.id, reason: input.reason });
    }
    return { user: viewOfUser(user) };
  });
}

/** The password works again. Nothing that the suspension ended comes back. */
export function reinstateUser(ctx: UserContext, input: OneUser): Promise<{ user: UserView }> {
  return transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    const user = await lockUser(tx, input.user);
    if (user.suspendedAt) {
      await tx.db.update(users).set({ suspendedAt: null }).where(eq(users.id, user.id));
      await audit(tx, "user.reinstated", { userId: user.id });
    }
    return { user: viewOfUser(user) };
  });
}
