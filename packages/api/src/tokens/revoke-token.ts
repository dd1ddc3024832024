import { browserSessions, users } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { requireScope } from "../apps/require-scope.ts";
import { audit } from "../audit/audit.ts";
import { endBrowserSession } from "../browser-sessions/browser-sessions.ts";
import { requireUser, type UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { revokeDevice } from "../devices/revoke-device.ts";
import { Problem } from "../errors/problem.ts";
import { overseenUsers } from "../users/overseen.ts";
import { deleteAppToken } from "./app-tokens.ts";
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
  if (!(await deleteAppToken(ctx, id))) throw tokenNotFound();
}

async function revokeBrowserSession(ctx: UserContext, id: string): Promise<void> {
  const [session] = await ctx.db
    .select({ hash: browserSessions.hash, userId: browserSessions.userId })
    .from(browserSessions)
    .innerJoin(users, eq(users.id, browserSessions.userId))
    .where(and(eq(browserSessions.id, id), overseenUsers(ctx.user)));
  if (!session) throw tokenNotFound();
  if (session.userId !== ctx.user.id) requireScope(ctx.caller, "review");
  await transact(ctx, async (tx) => {
    await endBrowserSession(tx, session.hash);
    await audit(tx, "browser.revoked", { userId: session.userId });
  });
}

function tokenNotFound(): Problem {
  return new Problem("not_found", "There is no such token. It may have ended already.");
}
