import { appSecrets, apps } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import type { Services } from "../services.ts";
import { hashSecret } from "../tokens/secrets.ts";
import { secretWorksAt } from "./app-secrets.ts";
import { type CallingApp, callingAppColumns } from "./calling-app.ts";

export async function findApp({ db }: Services, clientId: string): Promise<CallingApp | undefined> {
  // PostgreSQL would fail on a NUL, where the answer is simply that there is no such app.
  if (clientId.includes("\0")) return undefined;
  const [app] = await db.select(callingAppColumns).from(apps).where(eq(apps.clientId, clientId));
  return app;
}

/** Undefined where the id and the secret do not belong together. A public app sends no secret. */
export async function authenticateClient(
  services: Services,
  { clientId, clientSecret }: { clientId: string; clientSecret?: string | undefined },
): Promise<CallingApp | undefined> {
  if (!clientSecret) {
    const app = await findApp(services, clientId);
    return app?.isPublic ? app : undefined;
  }
  const [app] = await services.db
    .select(callingAppColumns)
    .from(appSecrets)
    .innerJoin(apps, eq(apps.id, appSecrets.appId))
    .where(and(eq(appSecrets.hash, hashSecret(clientSecret)), secretWorksAt(services.clock.now())));
  return app?.clientId === clientId ? app : undefined;
}
