import { readSecondFactor } from "@fieldcase/core";
import { totpSecrets } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { throttled } from "../throttle/throttled.ts";
import { lockUser } from "../users/lock-user.ts";
import { withOwnPassword } from "../users/passwords.ts";
import { findTotp, invalidTotp, newAuthenticator, useTotpCode } from "./authenticator.ts";
import { replaceRecoveryCodes } from "./recovery-codes.ts";

type RecoveryCodes = { recoveryCodes: string[] };

/** Nothing changes for sign-ins until `confirmTotp`, so a failed scan locks nobody out. */
export function beginTotp(
  ctx: UserContext,
  password: string,
): Promise<{ secret: string; uri: string }> {
  return withOwnPassword(ctx, password, async (tx, user) => {
    if ((await findTotp(tx, user.id))?.confirmedAt) {
      throw new Problem("invalid_status", "Two-step sign-in is on already. Turn it off first.");
    }
    const { sealed, ...shown } = newAuthenticator(tx, user);
    await tx.db
      .insert(totpSecrets)
      .values({ userId: user.id, sealed })
      .onConflictDoUpdate({ target: totpSecrets.userId, set: { sealed } });
    return shown;
  });
}

export function confirmTotp(ctx: UserContext, typed: string): Promise<RecoveryCodes> {
  const { id: userId, email } = ctx.user;
  return throttled(ctx, { email }, () =>
    transact(ctx, async (tx) => {
      await lockUser(tx, userId);
      const row = await findTotp(tx, userId);
      if (!row || row.confirmedAt) {
        throw new Problem("invalid_status", "No authenticator is being set up. Start again.");
      }
      const { kind, code } = readSecondFactor(typed);
      if (kind !== "totp") throw invalidTotp();
      await useTotpCode(tx, row, code);
      await tx.db
        .update(totpSecrets)
        .set({ confirmedAt: tx.clock.now() })
        .where(eq(totpSecrets.userId, userId));
      await audit(tx, "user.totp_enabled", { userId });
      return { recoveryCodes: await replaceRecoveryCodes(tx, userId) };
    }),
  );
}

export function renewRecoveryCodes(ctx: UserContext, password: string): Promise<RecoveryCodes> {
  return withOwnPassword(ctx, password, async (tx, { id: userId }) => {
    if (!(await findTotp(tx, userId))?.confirmedAt) {
      throw new Problem("invalid_status", "Two-step sign-in is off. Turn it on first.");
    }
    await audit(tx, "user.recovery_codes_made", { userId });
    return { recoveryCodes: await replaceRecoveryCodes(tx, userId) };
  });
}
