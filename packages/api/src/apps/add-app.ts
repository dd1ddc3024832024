import { randomBytes } from "node:crypto";
import { apps } from "@fieldcase/db";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import { type AppView, appView } from "./app-rows.ts";
import { issueSecret } from "./app-secrets.ts";
import type { NewAppInput } from "./schemas.ts";

/** A public app gets no secret. */
export function addApp(
  ctx: Context,
  input: NewAppInput,
): Promise<AppView & { clientSecret: string | null }> {
  return transact(ctx, async (tx) => {
    const clientId = `app_${randomBytes(12).toString("hex")}`;
    const app = theRow(
      await tx.db
        .insert(apps)
        .values({ ...input, clientId, createdAt: tx.clock.now() })
        .returning(),
    );
    await audit(tx, "app.added", { appId: app.id, detail: { scope: app.scope } });
    return { ...appView(app), clientSecret: app.isPublic ? null : await issueSecret(tx, app.id) };
  });
}
