import { addSeconds, lifetimes } from "@fieldcase/core";
import { appTokens } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { type AuditContext, audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "./secrets.ts";

export async function issueAppToken({ db, clock }: Services, app: { id: string }): Promise<string> {
  const token = newSecret("appToken");
  const createdAt = clock.now();
  const expiresAt = addSeconds(createdAt, lifetimes.appToken);
  await db
    .insert(appTokens)
    .values({ hash: hashSecret(token), appId: app.id, createdAt, expiresAt });
  return token;
}

export async function findAppToken(
  { db }: Services,
  secret: string,
): Promise<typeof appTokens.$inferSelect | undefined> {
  const [found] = await db
    .select()
    .from(appTokens)
    .where(eq(appTokens.hash, hashSecret(secret)));
  return found;
}

/** False where there was none. */
export function deleteAppToken(ctx: AuditContext, id: string): Promise<boolean> {
  return transact(ctx, async (tx) => {
    const [deleted] = await tx.db.delete(appTokens).where(eq(appTokens.id, id)).returning();
    if (deleted) await audit(tx, "app.token_revoked", { appId: deleted.appId });
    return deleted !== undefined;
  });
}
