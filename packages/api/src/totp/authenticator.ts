import { totpSecrets } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { seal, unseal } from "./sealed-secret.ts";

export type TotpRow = typeof totpSecrets.$inferSelect;

export async function findTotp({ db }: Services, userId: string): Promise<TotpRow | undefined> {
  const [row] = await db.select().from(totpSecrets).where(eq(totpSecrets.userId, userId));
  return row;
}

/** SHA-1, six digits and 30 seconds: the only settings that every authenticator honours. */
export function newAuthenticator(
  services: Services,
  user: { id: string; email: string },
): { secret: string; uri: string; sealed: string } {
  const { secretKey } = services.settings;
  if (!secretKey)
    throw keyUnusable(services, "has no secret key", "Ask whoever runs it to set one");
  const secret = new Secret({ size: 20 });
  const uri = new TOTP({ issuer: "Fieldcase", label: user.email, secret }).toString();
  return { secret: secret.base32, uri, sealed: seal(secretKey, user.id, secret.base32) };
}

/** Takes the code of this time step or a neighbour, once. The user must be locked. */
export async function useTotpCode(tx: Services, row: TotpRow, code: string): Promise<void> {
  const totp = new TOTP({ secret: readSecret(tx, row) });
  const timestamp = tx.clock.now().getTime();
  const drift = totp.validate({ token: code, timestamp, window: 1, afterCounter: row.lastStep });
  if (drift === null) throw invalidTotp();
  await tx.db
    .update(totpSecrets)
    .set({ lastStep: totp.counter({ timestamp }) + drift })
    .where(eq(totpSecrets.userId, row.userId));
}

function readSecret(services: Services, { userId, sealed }: TotpRow): string {
  const { secretKey } = services.settings;
  const secret = secretKey && unseal(secretKey, userId, sealed);
  if (secret) return secret;
  const fault = secretKey
    ? "has another secret key than the one that this authenticator was set up under"
    : "has no secret key";
  throw keyUnusable(services, fault, "Use a recovery code, or ask an admin");
}

function keyUnusable({ log }: Services, fault: string, advice: string): Problem {
  log.error(
    {},
    `This server ${fault}. Set FIELDCASE_SECRET_KEY, or restore secret-key in the data dir.`,
  );
  return new Problem("totp_unavailable", `This server ${fault}. ${advice}.`);
}

export function invalidTotp(): Problem {
  return new Problem(
    "invalid_totp",
    "This code is wrong, or was used already. Wait for the next, and check your phone's clock.",
  );
}
