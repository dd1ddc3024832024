import type { Context, UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { claimKey, firstAnswer, rememberAnswer, type Write } from "./keys.ts";

export function idempotencyKey({ request }: Context): string | undefined {
  const key = request.headers.get("idempotency-key") ?? undefined;
  if (key === undefined || (key.length > 0 && key.length <= 255)) return key;
  throw new Problem(
    "invalid_request",
    "Idempotency-Key takes 1 to 255 characters, such as a UUID.",
  );
}

/** Applies a write and stores its answer in one transaction; a repeat gets that answer. */
export function applyOnce<Answer>(
  ctx: UserContext,
  key: string,
  write: Write,
  apply: (tx: UserContext) => Promise<Answer>,
): Promise<Answer> {
  return transact(ctx, async (tx) => {
    const claim = await claimKey(tx, key, write);
    if (claim.reused) throw claim.reused;
    if (claim.answer) return firstAnswer<Answer>(tx, claim.answer);
    const answer = await apply(tx);
    await rememberAnswer(tx, claim, answer);
    return answer;
  });
}
