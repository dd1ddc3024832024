import { addSeconds, chooseLane, type Lane } from "@fieldcase/core";
import { guessCounts } from "@fieldcase/db";
import { inArray, lte, sql } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret } from "../tokens/secrets.ts";

export async function enterLane({ db, clock }: Services, lanes: Lane[]): Promise<Lane> {
  const keys = lanes.flat().map(({ key }) => hashSecret(key));
  const rows = await db
    .select({ key: guessCounts.key, guesses: guessCounts.guesses, endsAt: guessCounts.expiresAt })
    .from(guessCounts)
    .where(inArray(guessCounts.key, keys));
  const countOf = (key: string) => rows.find((row) => row.key === hashSecret(key));
  const verdict = chooseLane(lanes, countOf, clock.now());
  if (verdict.kind === "open") return verdict.lane;
  const detail = `There were too many attempts. Try again in ${Math.ceil(verdict.seconds / 60)} min.`;
  throw new Problem("rate_limited", detail, { retryAfter: verdict.seconds });
}

export async function countGuess({ db, clock }: Services, lane: Lane): Promise<void> {
  const now = clock.now();
  const isOver = lte(guessCounts.expiresAt, now);
  await db
    .insert(guessCounts)
    .values(
      lane.map(({ key, seconds }) => ({
        key: hashSecret(key),
        guesses: 1,
        expiresAt: addSeconds(now, seconds),
      })),
    )
    .onConflictDoUpdate({
      target: guessCounts.key,
      set: {
        guesses: sql`case when ${isOver} then 1 else ${guessCounts.guesses} + 1 end`,
        expiresAt: sql`case when ${isOver} then excluded.expires_at else ${guessCounts.expiresAt} end`,
      },
    });
}
