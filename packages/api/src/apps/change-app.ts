import { type AppChanges, describeAppChanges, meetsMinimumVersion } from "@fieldcase/core";
import { apps, devices } from "@fieldcase/db";
import { and, count, eq, isNull, not } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { signDevicesOut } from "../devices/sign-out.ts";
import type { Services } from "../services.ts";
import { type AppRow, type AppView, appView, loadApp, loadAppForWrite } from "./app-rows.ts";
import { isSignedIn, isSurplus } from "./device-cap.ts";
import type { ChangeInput } from "./schemas.ts";

export type ChangeEffects = {
  changes: AppChanges;
  /** Devices that the new cap leaves no room for. */
  signedOut: number;
  /** Devices that are refused until they meet the new minimum version. */
  outdated: number;
  /** Devices that must sign in again, as DPoP is now required and they have no key. */
  keyless: number;
};

/** What `changeApp` would do. */
export async function previewChange(ctx: Context, input: ChangeInput): Promise<ChangeEffects> {
  const before = await loadApp(ctx, input.id);
  return effectsOf(ctx, before, changed(before, input));
}

export function changeApp(
  ctx: Context,
  input: ChangeInput,
): Promise<ChangeEffects & { app: AppView }> {
  return transact(ctx, async (tx) => {
    const before = await loadAppForWrite(tx, input.id);
    const after = changed(before, input);
    const effects = await effectsOf(tx, before, after);
    if (Object.keys(effects.changes).length > 0) {
      await tx.db.update(apps).set(input).where(eq(apps.id, input.id));
      await audit(tx, "app.changed", { appId: input.id, detail: effects.changes });
    }
    if (after.maxDevices !== before.maxDevices) {
      await signDevicesOut(tx, isSurplus(tx, after), "device_cap");
    }
    return { app: appView(after), ...effects };
  });
}

function changed(app: AppRow, input: ChangeInput): AppRow {
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  return { ...app, ...Object.fromEntries(given) };
}

async function effectsOf(ctx: Services, before: AppRow, after: AppRow): Promise<ChangeEffects> {
  const signedIn = isSignedIn(after, ctx.clock.now());
  const surplus = isSurplus(ctx, after);
  const staying = and(signedIn, not(surplus));
  const startsDpop = after.requireDpop && !before.requireDpop;
  const minimum = after.minAppVersion === before.minAppVersion ? null : after.minAppVersion;
  const versions = await ctx.db
    .select({ version: devices.appVersion, devices: count() })
    .from(devices)
    .where(staying)
    .groupBy(devices.appVersion);
  return {
    changes: describeAppChanges(before, after),
    signedOut: await ctx.db.$count(devices, and(signedIn, surplus)),
    outdated: versions
      .filter(({ version }) => minimum !== null && !meetsMinimumVersion(version, minimum))
      .reduce((sum, group) => sum + group.devices, 0),
    keyless: startsDpop
      ? await ctx.db.$count(devices, and(staying, isNull(devices.keyThumbprint)))
      : 0,
  };
}
