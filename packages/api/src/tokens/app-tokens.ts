import { addSeconds, lifetimes } from "@fieldcase/core";
import { appSecrets, apps, appTokens } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export type ClientCredentials = { clientId: string; clientSecret: string };

/** Undefined where the id and the secret do not belong together. */
export async function issueAppToken(
  { db, clock }: Services,
  { clientId, clientSecret }: ClientCredentials,
): Promise<string | undefined> {
  const [app] = await db
    .select({ id: apps.id, clientId: apps.clientId })
    .from(appSecrets)
    .innerJoin(apps, eq(apps.id, appSecrets.appId))
    .where(eq(appSecrets.hash, hashSecret(clientSecret)));
  if (app?.clientId !== clientId) return undefined;

  const token = newSecret("appToken");
  const createdAt = clock.now();
  const expiresAt = addSeconds(createdAt, lifetimes.appToken);
  await db
    .insert(appTokens)
    .values({ hash: hashSecret(token), appId: app.id, createdAt, expiresAt });
  return token;
}
