import { addSeconds, earliest } from "../tokens/duration.ts";
import { judgeUserToken, type TokenVerdict, type UserToken } from "../tokens/judge-user-token.ts";
import {
  expiryAfterUse,
  lifetimes,
  type SignIn,
  type TokenPolicy,
} from "../tokens/token-policy.ts";

/** A refresh token is a user token that is renewed at every use. */
export function judgeRefreshToken(token: UserToken, policy: TokenPolicy, now: Date): TokenVerdict {
  const verdict = judgeUserToken(token, policy, now);
  if (verdict.kind !== "accept") return verdict;
  return { kind: "renew", expiresAt: expiryAfterUse(token.signedInAt, policy, now) };
}

/** An access token keeps its device's sign-in alive, but is itself never extended or renewed. */
export function judgeAccessToken(
  token: SignIn & { ownExpiresAt: Date },
  policy: TokenPolicy,
  now: Date,
): TokenVerdict {
  if (now >= token.ownExpiresAt) return { kind: "expired" };
  const { signedInAt, expiresAt } = token;
  const asUserToken = { signedInAt, expiresAt, hasSuccessor: false, supersededAt: null };
  const verdict = judgeUserToken(asUserToken, policy, now);
  return verdict.kind === "accept" ? verdict : { kind: "expired" };
}

export function accessTokenExpiry({ expiresAt }: Pick<SignIn, "expiresAt">, now: Date): Date {
  return earliest(addSeconds(now, lifetimes.accessToken), expiresAt);
}
