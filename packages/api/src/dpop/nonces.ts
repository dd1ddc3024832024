import { type Database, dpopNonces } from "@fieldcase/db";
import { lt } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";
import type { Services } from "../services.ts";
import { newSeed } from "../tokens/secrets.ts";

const periodMs = 5 * 60_000;

/** A period's nonce never changes, so each server reads it once. */
const known = new WeakMap<Database, Map<number, string>>();

function periodOf(now: Date): number {
  return Math.floor(now.getTime() / periodMs);
}

export function currentNonce(services: Services): Promise<string> {
  return nonceOf(services, periodOf(services.clock.now()));
}

/**
 * For a nonce that is good now: the time after which no server takes it. The last period's is
 * still good, and so is the next one's, which a server whose clock is ahead may have handed out.
 */
export async function nonceExpiry(services: Services, nonce: string): Promise<Date | undefined> {
  const period = Number.parseInt(nonce, 10);
  const isRecent = Math.abs(period - periodOf(services.clock.now())) <= 1;
  if (!isRecent || nonce !== (await nonceOf(services, period))) return undefined;
  // Its own period, the next, and one more for a server whose clock is behind.
  return new Date((period + 3) * periodMs);
}

async function nonceOf({ db }: Services, period: number): Promise<string> {
  const nonces = known.get(db) ?? new Map<number, string>();
  known.set(db, nonces);
  const cached = nonces.get(period);
  if (cached) return cached;

  // The update changes nothing, but returns the nonce of whichever server came first.
  const { nonce } = theRow(
    await db
      .insert(dpopNonces)
      .values({ period, nonce: `${period}.${newSeed()}` })
      .onConflictDoUpdate({ target: dpopNonces.period, set: { period } })
      .returning(),
  );
  await db.delete(dpopNonces).where(lt(dpopNonces.period, period - 3));
  for (const old of nonces.keys()) if (old < period - 3) nonces.delete(old);
  nonces.set(period, nonce);
  return nonce;
}
