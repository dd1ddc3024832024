import { type DeviceStatus, deviceStatus } from "@fieldcase/core";
import { apps, devices, users } from "@fieldcase/db";
import { and, desc, eq, or, type SQL, sql } from "drizzle-orm";
import type { z } from "zod";
import type { UserContext } from "../callers/caller.ts";
import { contains } from "../database/contains.ts";
import { newestFirst, type PageInput } from "../database/paging.ts";
import { overseenUsers } from "../users/overseen.ts";
import { type UserView, userColumns } from "../users/schemas.ts";
import { type ownDevicesOutput, ownDeviceView } from "./schemas.ts";

/** A device as staff see it. */
export type OverseenDevice = {
  id: string;
  ownId: string;
  name: string;
  platform: string | null;
  appVersion: string | null;
  user: UserView;
  app: { id: string; name: string };
  status: DeviceStatus;
  signedInAt: string;
  lastSeenAt: string;
  expiresAt: string;
  /** When its token was found to be possibly copied. */
  flaggedAt: string | null;
};

/** Core's `renewalDeadline`, for filtering in a query that joins `apps`. */
export function canStillRenew(now: Date): SQL {
  return sql`(${devices.signedOutAt} is null and ${now.toISOString()}::timestamptz < least(
    ${devices.expiresAt} + make_interval(secs => ${apps.renewWithin}),
    ${devices.signedInAt} + make_interval(secs => ${apps.maxAge})))`;
}

export async function listDevices(
  ctx: UserContext,
  { q, ...input }: PageInput & { q?: string },
): Promise<{ devices: OverseenDevice[]; cursor: string | null }> {
  const page = newestFirst(devices.lastSeenAt, devices.id, input);
  const searched = [users.name, users.email, devices.name, devices.ownId, apps.name];
  const matches = q ? or(...searched.map((column) => contains(column, q))) : undefined;
  const found = await ctx.db
    .select({ device: devices, app: apps, user: userColumns })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(and(overseenUsers(ctx.user), matches, page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, ({ device }) => [device.lastSeenAt, device.id]);
  const views = rows.map(({ device, app, user }) => ({
    id: device.id,
    ownId: device.ownId,
    name: device.name,
    platform: device.platform,
    appVersion: device.appVersion,
    user,
    app: { id: app.id, name: app.name },
    status: deviceStatus(device, app, ctx.clock.now()),
    signedInAt: device.signedInAt.toISOString(),
    lastSeenAt: device.lastSeenAt.toISOString(),
    expiresAt: device.expiresAt.toISOString(),
    flaggedAt: device.flaggedAt?.toISOString() ?? null,
  }));
  return { devices: views, cursor };
}

export async function listOwnDevices(ctx: UserContext): Promise<z.infer<typeof ownDevicesOutput>> {
  const rows = await ctx.db
    .select({ device: devices, app: apps.name })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .where(and(eq(devices.userId, ctx.user.id), canStillRenew(ctx.clock.now())))
    .orderBy(desc(devices.lastSeenAt));
  return {
    devices: rows.map(({ device, app }) => ({
      ...ownDeviceView(device),
      app,
      lastSeenAt: device.lastSeenAt.toISOString(),
      current: device.id === ctx.caller.device?.id,
    })),
  };
}
