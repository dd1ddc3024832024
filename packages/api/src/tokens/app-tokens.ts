import { addSeconds, lifetimes } from "@fieldcase/core";
import { appTokens } from "@fieldcase/db";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export type ClientCredentials = { clientId: string; clientSecret: string };

export async function issueAppToken({ db, clock }: Services, app: { id: string }): Promise<string> {
  const token = newSecret("appToken");
  const createdAt = clock.now();
  const expiresAt = addSeconds(createdAt, lifetimes.appToken);
  await db
    .insert(appTokens)
    .values({ hash: hashSecret(token), appId: app.id, createdAt, expiresAt });
  return token;
}
