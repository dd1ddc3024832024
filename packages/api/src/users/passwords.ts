import { users } from "@fieldcase/db";
import { hash, verify } from "@node-rs/argon2";
import { and, eq } from "drizzle-orm";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { newSeed } from "../tokens/secrets.ts";
import { type Credentials, type UserView, userColumns } from "./schemas.ts";

/** argon2id, the library's default, at OWASP's first recommended cost. */
export function hashPassword(password: string): Promise<string> {
  return hash(normalize(password), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

/** Keyboards differ in how they compose accents. */
function normalize(password: string): string {
  return password.normalize("NFKC");
}

let decoy: Promise<string> | undefined;

/** Checks a password, then runs `signIn` in a transaction during which it cannot change. */
export async function withPassword<Ctx extends Context, Result>(
  ctx: Ctx,
  { email, password }: Credentials,
  signIn: (tx: Ctx, user: UserView) => Promise<Result>,
): Promise<Result> {
  const [account] = await ctx.db.select().from(users).where(eq(users.email, email));
  // An unknown address costs a hash too, so that timing does not tell who has an account.
  decoy ??= hashPassword(newSeed());
  const passwordHash = account?.passwordHash ?? (await decoy);
  const matches = await verify(passwordHash, normalize(password));
  if (!account || !matches) throw invalidCredentials();

  return transact(ctx, async (tx) => {
    const [user] = await tx.db
      .select(userColumns)
      .from(users)
      .where(and(eq(users.id, account.id), eq(users.passwordHash, passwordHash)))
      .for("no key update");
    if (!user) throw invalidCredentials();
    return signIn(tx, user);
  });
}

function invalidCredentials(): Problem {
  return new Problem("invalid_credentials", "The email or the password is wrong. Check both.");
}
