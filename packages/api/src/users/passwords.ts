import { normalizePassword } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { verify } from "@node-rs/argon2";
import { eq } from "drizzle-orm";
import type { Context, UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { throttled } from "../throttle/throttled.ts";
import { newSeed } from "../tokens/secrets.ts";
import { requireSecondFactor } from "../totp/second-factor.ts";
import { lockUser } from "./lock-user.ts";
import { hashPassword } from "./new-password.ts";
import { type Credentials, type UserView, viewOfUser } from "./schemas.ts";

type Work<Ctx, Result> = (tx: Ctx, user: UserView) => Promise<Result>;

/** Checks a password and any second factor, then runs `signIn` while neither can change. */
export function withPassword<Ctx extends Context, Result>(
  ctx: Ctx,
  { email, password, totp, device }: Credentials & { device?: { id: string } },
  signIn: Work<Ctx, Result>,
): Promise<Result> {
  const wrong = "The email or the password is wrong. Check both.";
  return throttled(ctx, { email, deviceId: device?.id }, () =>
    checkPassword(ctx, { email, password, wrong }, async (tx, user) => {
      await requireSecondFactor(tx, user.id, totp);
      return signIn(tx, user);
    }),
  );
}

/** For what an unattended browser or a copied cookie must not be enough for. */
export function withOwnPassword<Ctx extends UserContext, Result>(
  ctx: Ctx,
  password: string,
  work: Work<Ctx, Result>,
): Promise<Result> {
  const { email } = ctx.user;
  const wrong = "Your current password is wrong. Type it again.";
  return throttled(ctx, { email }, () => checkPassword(ctx, { email, password, wrong }, work));
}

let decoy: Promise<string> | undefined;

async function checkPassword<Ctx extends Context, Result>(
  ctx: Ctx,
  { email, password, wrong }: { email: string; password: string; wrong: string },
  work: Work<Ctx, Result>,
): Promise<Result> {
  const [account] = await ctx.db.select().from(users).where(eq(users.email, email));
  // An unknown address costs a hash too, so that timing does not tell who has an account.
  decoy ??= hashPassword(newSeed());
  const decoyHash = await decoy;
  const passwordHash = account?.passwordHash ?? decoyHash;
  const matches = await verify(passwordHash, normalizePassword(password));
  if (!account || !matches) throw new Problem("invalid_credentials", wrong);

  return transact(ctx, async (tx) => {
    // A new password or a suspension may have come while the hash was being checked.
    const user = await lockUser(tx, account.id);
    if (user.passwordHash !== passwordHash) throw new Problem("invalid_credentials", wrong);
    if (user.suspendedAt) {
      throw new Problem("account_suspended", "This account is suspended. Ask an admin.");
    }
    return work(tx, viewOfUser(user));
  });
}
