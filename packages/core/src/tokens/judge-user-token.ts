import { addSeconds } from "./duration.ts";
import {
  expiryAfterUse,
  lifetimes,
  renewalDeadline,
  type SignIn,
  signInDeadline,
  type TokenPolicy,
} from "./token-policy.ts";

export type UserToken = SignIn & {
  hasSuccessor: boolean;
  /** When its successor was first used. */
  supersededAt: Date | null;
};

export type TokenVerdict =
  /** Serve the request. */
  | { kind: "accept"; expiresAt: Date }
  /** Serve the request, and tell the device its successor, new or told before. */
  | { kind: "renew"; expiresAt: Date }
  /** Ask for the password. */
  | { kind: "expired" }
  /** Two parties hold tokens of one sign-in, and this is the older one. */
  | { kind: "copied" };

export function judgeUserToken(token: UserToken, policy: TokenPolicy, now: Date): TokenVerdict {
  if (token.supersededAt && now >= addSeconds(token.supersededAt, lifetimes.inFlight)) {
    return { kind: "copied" };
  }
  if (now >= renewalDeadline(token, policy)) return { kind: "expired" };
  if (token.supersededAt) return { kind: "accept", expiresAt: token.expiresAt };

  const expiresAt = expiryAfterUse(token.signedInAt, policy, now);
  // The phone may never have seen the successor, so the old token is told it until it is used.
  if (token.hasSuccessor || now >= token.expiresAt) return { kind: "renew", expiresAt };
  // No later use could make up for skipping the extension that reaches max-age.
  const isLast = expiresAt >= signInDeadline(token.signedInAt, policy);
  const worthAWrite = isLast || movedNoticeably(token.expiresAt, expiresAt, policy);
  return { kind: "accept", expiresAt: worthAWrite ? expiresAt : token.expiresAt };
}

/** Keeps a busy device from turning every read into a write. */
function movedNoticeably(from: Date, to: Date, policy: TokenPolicy): boolean {
  return Math.abs(to.getTime() - from.getTime()) / 1_000 >= Math.min(policy.idle / 10, 60);
}
