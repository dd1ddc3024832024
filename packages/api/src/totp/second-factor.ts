import { readSecondFactor } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { findTotp, useTotpCode } from "./authenticator.ts";
import { useRecoveryCode } from "./recovery-codes.ts";

/** Passes a user who has none. It runs in the sign-in's transaction, so a failed one spends no code. */
export async function requireSecondFactor(
  tx: Context,
  userId: string,
  typed: string | null | undefined,
): Promise<void> {
  const row = await findTotp(tx, userId);
  if (!row?.confirmedAt) return;
  const { kind, code } = readSecondFactor(typed ?? "");
  if (code === "") {
    throw new Problem(
      "totp_required",
      "This account has two-step sign-in. Send the authenticator's code, or a recovery code, as `totp`.",
    );
  }
  await (kind === "totp" ? useTotpCode(tx, row, code) : useRecoveryCode(tx, userId, code));
}
