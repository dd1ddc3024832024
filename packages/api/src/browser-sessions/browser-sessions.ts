import { addSeconds, browserSessionExpiry, lifetimes } from "@fieldcase/core";
import { browserSessions, users } from "@fieldcase/db";
import { eq, lte } from "drizzle-orm";
import { generateCookie } from "hono/cookie";
import { type Adapter, type DatabaseSession, Lucia, TimeSpan } from "lucia";
import { audit } from "../audit/audit.ts";
import type { Caller, Context, RequestFacts } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import { type UserView, userColumns } from "../users/schemas.ts";
import { browserName } from "./browser-name.ts";

// The one file that knows Lucia. Lucia stores session ids as they are, so it is handed the
// cookie's hash. It reads the real clock, which the adapter translates. It has no absolute expiry
// and extends a session only in the second half of its life, so the adapter does the extending.

type SessionAttributes = { rowId?: string; name: string };
type Sessions = Lucia<SessionAttributes, { view: UserView }>;

declare module "lucia" {
  interface Register {
    Lucia: Sessions;
    DatabaseSessionAttributes: SessionAttributes;
    DatabaseUserAttributes: UserView;
  }
}

const cookieName = "fieldcase_session";

function adapter({ db, clock }: Services): Adapter {
  const ahead = (clock.now().getTime() - Date.now()) / 1_000;
  const byHash = (hash: string) => eq(browserSessions.hash, hash);
  const forLucia = (row: typeof browserSessions.$inferSelect): DatabaseSession => ({
    id: row.hash,
    userId: row.userId,
    expiresAt: addSeconds(row.expiresAt, -ahead),
    attributes: { rowId: row.id, name: row.name },
  });
  return {
    async getSessionAndUser(hash) {
      const [found] = await db
        .select({ session: browserSessions, user: userColumns })
        .from(browserSessions)
        .innerJoin(users, eq(users.id, browserSessions.userId))
        .where(byHash(hash));
      if (!found) return [null, null];
      const expiresAt = browserSessionExpiry(found.session, clock.now());
      if (expiresAt > found.session.expiresAt) {
        await db.update(browserSessions).set({ expiresAt }).where(byHash(hash));
      }
      const session = forLucia({ ...found.session, expiresAt });
      return [session, { id: found.user.id, attributes: found.user }];
    },
    async getUserSessions(userId) {
      const rows = await db
        .select()
        .from(browserSessions)
        .where(eq(browserSessions.userId, userId));
      return rows.map(forLucia);
    },
    async setSession({ id, userId, expiresAt, attributes: { name } }) {
      const times = { createdAt: clock.now(), expiresAt: addSeconds(expiresAt, ahead) };
      await db.insert(browserSessions).values({ hash: id, userId, name, ...times });
    },
    async updateSessionExpiration() {
      // Lucia asks only near the absolute expiry, which nothing extends.
    },
    async deleteSession(hash) {
      await db.delete(browserSessions).where(byHash(hash));
    },
    async deleteUserSessions(userId) {
      await db.delete(browserSessions).where(eq(browserSessions.userId, userId));
    },
    async deleteExpiredSessions() {
      await db.delete(browserSessions).where(lte(browserSessions.expiresAt, clock.now()));
    },
  };
}

function lucia(services: Services): Sessions {
  return new Lucia(adapter(services), {
    sessionExpiresIn: new TimeSpan(lifetimes.browserSessionIdle, "s"),
    getSessionAttributes: (attributes) => attributes,
    getUserAttributes: (view) => ({ view }),
  });
}

function setCookie({ responseHeaders, secure }: RequestFacts, value: string, maxAge: number): void {
  const cookie = generateCookie(cookieName, value, {
    httpOnly: true,
    sameSite: "Lax",
    secure,
    maxAge,
  });
  responseHeaders.append("Set-Cookie", cookie);
}

export function sessionCookie({ headers }: RequestFacts): string | undefined {
  return new RegExp(`(?:^|; *)${cookieName}=([^;]+)`).exec(headers.get("cookie") ?? "")?.[1];
}

export async function identifyBrowser(services: Services, cookie: string): Promise<Caller> {
  const { session, user } = await lucia(services).validateSession(hashSecret(cookie));
  if (!session)
    throw new Problem("authentication_required", "Your session has ended. Sign in again.");
  return { user: user.view, sessionId: session.rowId };
}

export async function startBrowserSession(ctx: Context, userId: string): Promise<void> {
  const previous = sessionCookie(ctx.request);
  if (previous) await endBrowserSession(ctx, hashSecret(previous));
  const cookie = newSecret("browserSession");
  const name = browserName(ctx.request.headers.get("user-agent"));
  await lucia(ctx).createSession(userId, { name }, { sessionId: hashSecret(cookie) });
  await audit({ ...ctx, caller: { user: { id: userId } } }, "browser.signed_in", {
    userId,
    detail: { browser: name },
  });
  setCookie(ctx.request, cookie, lifetimes.browserSessionMax);
}

export async function signBrowserOut(ctx: Context): Promise<void> {
  const cookie = sessionCookie(ctx.request);
  const { user, sessionId } = ctx.caller;
  await transact(ctx, async (tx) => {
    if (cookie) await endBrowserSession(tx, hashSecret(cookie));
    if (user && sessionId) await audit(tx, "browser.signed_out", { userId: user.id });
  });
  setCookie(ctx.request, "", 0);
}

/** Its locks go with it, by a foreign key. */
export function endBrowserSession(services: Services, hash: string): Promise<void> {
  return lucia(services).invalidateSession(hash);
}

export function endBrowserSessionsOf(services: Services, userId: string): Promise<void> {
  return lucia(services).invalidateUserSessions(userId);
}
