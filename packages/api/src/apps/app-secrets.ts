import { addSeconds } from "@fieldcase/core";
import { appSecrets, appTokens } from "@fieldcase/db";
import { and, eq, gt, isNull, lte, or, type SQL } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import { loadAppForWrite } from "./app-rows.ts";
import type { RotateInput } from "./schemas.ts";

export function secretWorksAt(time: Date): SQL | undefined {
  return or(isNull(appSecrets.expiresAt), gt(appSecrets.expiresAt, time));
}

/** Only its hash is kept, so the caller's answer is the one place where it is ever shown. */
export async function issueSecret({ db, clock }: Services, appId: string): Promise<string> {
  const secret = newSecret("appSecret");
  await db.insert(appSecrets).values({ hash: hashSecret(secret), appId, createdAt: clock.now() });
  return secret;
}

export type Rotation = { clientId: string; clientSecret: string; oldSecretEndsAt: string };

/** Every older secret ends with the overlap, or sooner if an earlier rotation said so. */
export function rotateSecret(ctx: Context, input: RotateInput): Promise<Rotation> {
  return transact(ctx, async (tx) => {
    const { id, clientId, isPublic } = await loadAppForWrite(tx, input.id);
    if (isPublic) throw new Problem("invalid_request", "A public app has no secret to rotate.");

    const now = tx.clock.now();
    const expiresAt = addSeconds(now, input.overlap);
    const own = eq(appSecrets.appId, id);
    await tx.db
      .update(appSecrets)
      .set({ expiresAt })
      .where(and(own, secretWorksAt(expiresAt)));
    // Deleted, so that a server whose clock runs behind refuses them at once too.
    await tx.db.delete(appSecrets).where(and(own, lte(appSecrets.expiresAt, now)));
    if (input.revokeAppTokens) await tx.db.delete(appTokens).where(eq(appTokens.appId, id));

    const oldSecretEndsAt = expiresAt.toISOString();
    const detail = { oldSecretEndsAt, appTokensRevoked: input.revokeAppTokens };
    await audit(tx, "app.secret_rotated", { appId: id, detail });
    return { clientId, clientSecret: await issueSecret(tx, id), oldSecretEndsAt };
  });
}
