import { allowances, lanesFor } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { countGuess, enterLane } from "./counts.ts";
import { addressName, type Guesser, placesOf, rememberPlaces } from "./places.ts";

const wrongGuesses = new Set(["invalid_credentials", "invalid_totp"]);

/**
 * Wraps every check of a password or a code, outside any transaction. The attempts of one address,
 * and those on one account, take turns: a burst would pass before its first failure was counted.
 */
export function throttled<T>(
  ctx: Context,
  guesser: Guesser,
  attempt: () => Promise<T>,
): Promise<T> {
  if (!ctx.settings.rateLimit) return attempt();
  return ctx.turns.take(addressName(ctx), () =>
    ctx.turns.take(`account ${guesser.email}`, async () => {
      const { address, others } = await placesOf(ctx, guesser);
      const lane = await enterLane(ctx, lanesFor(guesser.email, address, others));
      const result = await attempt().catch(async (error: unknown) => {
        if (error instanceof Problem && wrongGuesses.has(error.code)) await countGuess(ctx, lane);
        throw error;
      });
      await rememberPlaces(ctx, guesser);
      return result;
    }),
  );
}

/** For a call that anybody may make and that costs something, so that every attempt counts. */
export async function throttledByAddress<T>(
  ctx: Context,
  purpose: string,
  attempt: () => Promise<T>,
): Promise<T> {
  const key = `${purpose} ${addressName(ctx)}`;
  if (ctx.settings.rateLimit) {
    await ctx.turns.take(key, async () =>
      countGuess(ctx, await enterLane(ctx, [[{ key, ...allowances.place }]])),
    );
  }
  return attempt();
}
