import { lastDays, type UsageDay } from "@fieldcase/core";
import { appSecrets, apps, appUsage, devices } from "@fieldcase/db";
import { and, count, desc, eq, inArray, sql, sum } from "drizzle-orm";
import type { Services } from "../services.ts";
import { type AppView, appView, loadApp } from "./app-rows.ts";
import { secretWorksAt } from "./app-secrets.ts";
import { isSignedIn } from "./device-cap.ts";
import type { AppAddress, UsageInput } from "./schemas.ts";

/** `requests`: those served in the last 30 days. */
export type ListedApp = AppView & { devices: number; requests: number };

/** By developer, then by name. */
export async function listApps({ db, clock, meter }: Services): Promise<{ apps: ListedApp[] }> {
  const now = clock.now();
  await meter.flush(now);
  const requests = db
    .select({ served: sum(appUsage.served) })
    .from(appUsage)
    .where(and(eq(appUsage.appId, apps.id), inArray(appUsage.day, lastDays(30, now))));
  const rows = await db
    .select({
      app: apps,
      devices: count(devices.id),
      requests: sql`coalesce(${requests}, 0)`.mapWith(Number),
    })
    .from(apps)
    .leftJoin(devices, isSignedIn(apps, now))
    .groupBy(apps.id)
    .orderBy(sql`lower(${apps.developer})`, sql`lower(${apps.name})`, apps.createdAt);
  return { apps: rows.map(({ app, ...counts }) => ({ ...appView(app), ...counts })) };
}

export type AppDetails = {
  app: AppView;
  /** Those that still work, the current one first. */
  secrets: { createdAt: string; expiresAt: string | null }[];
  /** Its signed-in devices by the version that they last told, the commonest first. */
  versions: { version: string | null; devices: number }[];
};

export async function getApp(ctx: Services, { id }: AppAddress): Promise<AppDetails> {
  const now = ctx.clock.now();
  const app = await loadApp(ctx, id);
  const secrets = await ctx.db
    .select()
    .from(appSecrets)
    .where(and(eq(appSecrets.appId, id), secretWorksAt(now)))
    .orderBy(sql`${appSecrets.expiresAt} desc nulls first`);
  const versions = await ctx.db
    .select({ version: devices.appVersion, devices: count() })
    .from(devices)
    .where(isSignedIn(app, now))
    .groupBy(devices.appVersion)
    .orderBy(desc(count()), devices.appVersion);
  return {
    app: appView(app),
    secrets: secrets.map(({ createdAt, expiresAt }) => ({
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt?.toISOString() ?? null,
    })),
    versions,
  };
}

/** Of one app, of one developer's apps or of all: every day, the quiet ones too, oldest first. */
export async function readUsage(ctx: Services, input: UsageInput): Promise<{ days: UsageDay[] }> {
  const now = ctx.clock.now();
  const days = lastDays(input.days, now);
  if (input.id) await loadApp(ctx, input.id);
  await ctx.meter.flush(now);
  const rows = await ctx.db
    .select({
      day: appUsage.day,
      served: sum(appUsage.served).mapWith(Number),
      refused: sum(appUsage.refused).mapWith(Number),
    })
    .from(appUsage)
    .innerJoin(apps, eq(apps.id, appUsage.appId))
    .where(
      and(
        inArray(appUsage.day, days),
        input.id ? eq(apps.id, input.id) : undefined,
        input.developer ? eq(apps.developer, input.developer) : undefined,
      ),
    )
    .groupBy(appUsage.day);
  const counted = new Map(rows.map((row) => [row.day, row]));
  return { days: days.map((day) => counted.get(day) ?? { day, served: 0, refused: 0 }) };
}
