import { apps, devices, locks } from "@fieldcase/db";
import { eq, inArray } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { type AppView, appView, loadAppForWrite } from "./app-rows.ts";
import type { AppAddress, SuspendInput } from "./schemas.ts";

/** Tokens are kept, so that phones carry on by themselves once the app is reinstated. */
export function suspendApp(ctx: Context, { id, reason }: SuspendInput): Promise<{ app: AppView }> {
  return transact(ctx, async (tx) => {
    const app = await loadAppForWrite(tx, id);
    if (app.suspendedAt) return { app: appView(app) };
    const suspendedAt = tx.clock.now();
    await tx.db.update(apps).set({ suspendedAt }).where(eq(apps.id, id));
    // Their holders can no longer release them.
    const own = tx.db.select({ id: devices.id }).from(devices).where(eq(devices.appId, id));
    await tx.db.delete(locks).where(inArray(locks.deviceId, own));
    await audit(tx, "app.suspended", { appId: id, reason });
    return { app: appView({ ...app, suspendedAt }) };
  });
}

export function reinstateApp(ctx: Context, { id }: AppAddress): Promise<{ app: AppView }> {
  return transact(ctx, async (tx) => {
    const app = await loadAppForWrite(tx, id);
    if (app.suspendedAt) {
      await tx.db.update(apps).set({ suspendedAt: null }).where(eq(apps.id, id));
      await audit(tx, "app.reinstated", { appId: id });
    }
    return { app: appView({ ...app, suspendedAt: null }) };
  });
}
