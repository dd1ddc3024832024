import { hasRole, renewalDeadline } from "@fieldcase/core";
import { apps, appTokens, browserSessions, devices, users } from "@fieldcase/db";
import { and, eq, gt } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { newestFirst, type PageInput } from "../database/paging.ts";
import { canStillRenew } from "../devices/can-still-renew.ts";
import { overseenUsers } from "../users/overseen.ts";
import { type UserView, userColumns } from "../users/schemas.ts";

export const tokenKinds = ["app", "user", "browser"] as const;
export type TokenKind = (typeof tokenKinds)[number];

/** Describes a token without any part of its secret or hash. */
type TokenView = {
  kind: TokenKind;
  id: string;
  user: UserView | null;
  app: string | null;
  /** The device's name, or the browser's. */
  device: string | null;
  createdAt: string;
  expiresAt: string;
  /** For a user token: until when it can be renewed without the password. */
  renewableUntil: string | null;
  /** The caller is using it now. */
  current: boolean;
};

type TokenPage = { tokens: TokenView[]; cursor: string | null };

export function listTokens(
  ctx: UserContext,
  input: PageInput & { kind: TokenKind },
): Promise<TokenPage> {
  return { app: listAppTokens, user: listUserTokens, browser: listSessions }[input.kind](
    ctx,
    input,
  );
}

function basics(kind: TokenKind, row: { id: string; createdAt: Date; expiresAt: Date }): TokenView {
  return {
    kind,
    id: row.id,
    user: null,
    app: null,
    device: null,
    createdAt: row.createdAt.toISOString(),
    expiresAt: row.expiresAt.toISOString(),
    renewableUntil: null,
    current: false,
  };
}

async function listAppTokens(ctx: UserContext, input: PageInput): Promise<TokenPage> {
  if (!hasRole(ctx.user, "admin")) return { tokens: [], cursor: null };
  const page = newestFirst(appTokens.createdAt, appTokens.id, input);
  const found = await ctx.db
    .select({ token: appTokens, app: apps.name })
    .from(appTokens)
    .innerJoin(apps, eq(apps.id, appTokens.appId))
    .where(and(gt(appTokens.expiresAt, ctx.clock.now()), page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, ({ token }) => [token.createdAt, token.id]);
  return { tokens: rows.map(({ token, app }) => ({ ...basics("app", token), app })), cursor };
}

async function listUserTokens(ctx: UserContext, input: PageInput): Promise<TokenPage> {
  const page = newestFirst(devices.signedInAt, devices.id, input);
  const found = await ctx.db
    .select({ device: devices, app: apps, user: userColumns })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(and(overseenUsers(ctx.user), canStillRenew(ctx.clock.now()), page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, ({ device }) => [device.signedInAt, device.id]);
  const tokens = rows.map(({ device, app, user }) => ({
    ...basics("user", { ...device, createdAt: device.signedInAt }),
    user,
    app: app.name,
    device: device.name,
    renewableUntil: renewalDeadline(device, app).toISOString(),
    current: device.id === ctx.caller.device?.id,
  }));
  return { tokens, cursor };
}

async function listSessions(ctx: UserContext, input: PageInput): Promise<TokenPage> {
  const page = newestFirst(browserSessions.createdAt, browserSessions.id, input);
  const found = await ctx.db
    .select({ session: browserSessions, user: userColumns })
    .from(browserSessions)
    .innerJoin(users, eq(users.id, browserSessions.userId))
    .where(and(overseenUsers(ctx.user), gt(browserSessions.expiresAt, ctx.clock.now()), page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, ({ session }) => [session.createdAt, session.id]);
  const tokens = rows.map(({ session, user }) => ({
    ...basics("browser", session),
    user,
    device: session.name,
    current: session.id === ctx.caller.sessionId,
  }));
  return { tokens, cursor };
}
