import { type DeviceStatus, deviceStatus, renewalDeadline } from "@fieldcase/core";
import { apps, devices, users } from "@fieldcase/db";
import { and, desc, eq, or, type SQL } from "drizzle-orm";
import type { z } from "zod";
import type { UserContext } from "../callers/caller.ts";
import { contains } from "../database/contains.ts";
import { newestFirst, type PageInput } from "../database/paging.ts";
import { Problem } from "../errors/problem.ts";
import { overseenUsers } from "../users/overseen.ts";
import { type UserView, userColumns } from "../users/schemas.ts";
import { canStillRenew } from "./can-still-renew.ts";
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
  createdAt: string;
  signedInAt: string;
  lastSeenAt: string;
  expiresAt: string;
  /** When it needs a new sign-in, unless it is used before. */
  renewableUntil: string;
  signedOutAt: string | null;
  /** When its token was found to be possibly copied. */
  flaggedAt: string | null;
};

function selectDevices({ db, user }: UserContext, where: SQL | undefined) {
  return db
    .select({ device: devices, app: apps, user: userColumns })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .innerJoin(users, eq(users.id, devices.userId))
    .where(and(overseenUsers(user), where));
}

type DeviceRow = Awaited<ReturnType<typeof selectDevices>>[number];

function overseenView({ device, app, user }: DeviceRow, now: Date): OverseenDevice {
  return {
    id: device.id,
    ownId: device.ownId,
    name: device.name,
    platform: device.platform,
    appVersion: device.appVersion,
    user,
    app: { id: app.id, name: app.name },
    status: deviceStatus(device, app, now),
    createdAt: device.createdAt.toISOString(),
    signedInAt: device.signedInAt.toISOString(),
    lastSeenAt: device.lastSeenAt.toISOString(),
    expiresAt: device.expiresAt.toISOString(),
    renewableUntil: renewalDeadline(device, app).toISOString(),
    signedOutAt: device.signedOutAt?.toISOString() ?? null,
    flaggedAt: device.flaggedAt?.toISOString() ?? null,
  };
}

export async function listDevices(
  ctx: UserContext,
  { q, ...input }: PageInput & { q?: string },
): Promise<{ devices: OverseenDevice[]; cursor: string | null }> {
  const page = newestFirst(devices.lastSeenAt, devices.id, input);
  const searched = [users.name, users.email, devices.name, devices.ownId, apps.name];
  const matches = q ? or(...searched.map((column) => contains(column, q))) : undefined;
  const found = await selectDevices(ctx, and(matches, page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, ({ device }) => [device.lastSeenAt, device.id]);
  return { devices: rows.map((row) => overseenView(row, ctx.clock.now())), cursor };
}

export async function getDevice(
  ctx: UserContext,
  { id }: { id: string },
): Promise<{ device: OverseenDevice }> {
  const [row] = await selectDevices(ctx, eq(devices.id, id));
  if (!row) throw new Problem("not_found", "There is no such device among those you oversee.");
  return { device: overseenView(row, ctx.clock.now()) };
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
