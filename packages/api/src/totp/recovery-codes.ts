import { randomInt } from "node:crypto";
import { recoveryAlphabet, recoveryCodeLength } from "@fieldcase/core";
import { recoveryCodes } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret } from "../tokens/secrets.ts";

const codesInSet = 10;

function newCode(): string {
  const pick = () => recoveryAlphabet[randomInt(recoveryAlphabet.length)];
  return Array.from({ length: recoveryCodeLength }, pick).join("");
}

/** Hashed without the secret key, as they are the way in when that key is lost. */
export async function replaceRecoveryCodes({ db }: Services, userId: string): Promise<string[]> {
  const codes = Array.from({ length: codesInSet }, newCode);
  await db.delete(recoveryCodes).where(eq(recoveryCodes.userId, userId));
  await db.insert(recoveryCodes).values(codes.map((code) => ({ userId, hash: hashSecret(code) })));
  return codes.map((code) => code.replace(/.{4}(?!$)/g, "$&-"));
}

export function countRecoveryCodes({ db }: Services, userId: string): Promise<number> {
  return db.$count(recoveryCodes, eq(recoveryCodes.userId, userId));
}

export async function useRecoveryCode(tx: Context, userId: string, code: string): Promise<void> {
  const used = await tx.db
    .delete(recoveryCodes)
    .where(and(eq(recoveryCodes.userId, userId), eq(recoveryCodes.hash, hashSecret(code))))
    .returning();
  if (used.length === 0) {
    throw new Problem(
      "invalid_totp",
      "This is neither a six-digit code nor an unused recovery code. Check it and try again.",
    );
  }
  const detail = { left: await countRecoveryCodes(tx, userId) };
  await audit(tx, "user.recovery_code_used", { userId, detail });
}
