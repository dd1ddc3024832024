import { fieldApp, mayPair } from "@fieldcase/core";
import { apps } from "@fieldcase/db";
import { eq, isNull } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { issueCode } from "../oauth/grant-codes.ts";
import { lockUser } from "../users/lock-user.ts";

export type Pairing = { code: string; url: string; expiresAt: string };

export function createPairing(
  ctx: UserContext,
  { userId = ctx.user.id, appId }: { userId?: string | undefined; appId: string },
): Promise<Pairing> {
  return transact(ctx, async (tx) => {
    await requirePairable(tx, userId);
    const [app] = await tx.db.select().from(apps).where(eq(apps.id, appId));
    if (!app) throw new Problem("not_found", "There is no such app.");
    if (app.suspendedAt) {
      throw new Problem("app_suspended", "This app is suspended. Ask an admin to reinstate it.");
    }
    const { code, expiresAt } = await issueCode(tx, { grant: "pairing_code", appId, userId });
    await audit(tx, "pairing.created", { userId, appId });
    // A browser sends a fragment to no server, so the code stays out of every access log.
    const fragment = new URLSearchParams({ code, client_id: app.clientId });
    const url = `${tx.request.origin}${fieldApp.path}/pair#${fragment}`;
    return { code, url, expiresAt: expiresAt.toISOString() };
  });
}

async function requirePairable(tx: UserContext, userId: string): Promise<void> {
  // Before the look-up, so that the answer does not tell a member who else has an account.
  if (!mayPair(tx.user, { id: userId, role: "member" })) {
    throw new Problem("forbidden", "Only an admin pairs a device for somebody else.");
  }
  const user = await lockUser(tx, userId);
  if (!mayPair(tx.user, user)) {
    throw new Problem("forbidden", "Reviewers and admins pair their own devices. Ask them to.");
  }
  if (user.suspendedAt) {
    throw new Problem("forbidden", "This user is suspended. Reinstate them first.");
  }
}

export type PairableApp = { id: string; name: string; isBuiltIn: boolean };

/** A team that has an app of its own is offered that first. */
export async function listPairableApps({ db }: UserContext): Promise<{ apps: PairableApp[] }> {
  const isBuiltIn = eq(apps.clientId, fieldApp.clientId).mapWith(Boolean);
  const pairable = await db
    .select({ id: apps.id, name: apps.name, isBuiltIn })
    .from(apps)
    .where(isNull(apps.suspendedAt))
    .orderBy(isBuiltIn, apps.name, apps.id);
  return { apps: pairable };
}
