import { appTokens, browserSessions, users } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { endBrowserSession } from "../browser-sessions/browser-sessions.ts";
import { requireUser, type UserContext } from "../callers/caller.ts";
import { revokeDevice } from "../devices/revoke-device.ts";
import { Problem } from "../errors/problem.ts";
import { overseenUsers } from "../users/overseen.ts";
import type { TokenKind } from "./list-tokens.ts";

export async function revokeToken(
  ctx: UserContext,
  { kind, id }: { kind: TokenKind; id: string },
): Promise<void> {
  if (kind === "user") await revokeDevice(ctx, { id });
  else if (kind === "app") await revokeAppToken(ctx, id);
  else await revokeBrowserSession(ctx, id);
}

async function revokeAppToken(ctx: UserContext, id: string): Promise<void> {
  requireUser(ctx.caller, "admin");
  const revoked = await ctx.db.delete(appTokens).where(eq(appTokens.id, id)).returning();
  if (revoked.length === 0) throw tokenNotFound();
}

async function revokeBrowserSession(ctx: UserContext, id: string): Promise<void> {
  const [session] = await ctx.db
    .select({ hash: browserSessions.hash })
    .from(browserSessions)
    .innerJoin(users, eq(users.id, browserSessions.userId))
    .where(and(eq(browserSessions.id, id), overseenUsers(ctx.user)));
  if (!session) throw tokenNotFound();
  await endBrowserSession(ctx, session.hash);
}

function tokenNotFound(): Problem {
  return new Problem("not_found", "There is no such token. It may have ended already.");
}
