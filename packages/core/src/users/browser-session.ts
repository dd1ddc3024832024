import { addSeconds, earliest } from "../tokens/duration.ts";
import { lifetimes } from "../tokens/token-policy.ts";

/** A smaller extension is skipped, so that most requests write nothing. In seconds. */
const leastExtension = 60;

/** When a session that is used now will end. One that has ended stays ended. */
export function browserSessionExpiry(
  { createdAt, expiresAt }: { createdAt: Date; expiresAt: Date },
  now: Date,
): Date {
  const extended = earliest(
    addSeconds(now, lifetimes.browserSessionIdle),
    addSeconds(createdAt, lifetimes.browserSessionMax),
  );
  return now < expiresAt && extended >= addSeconds(expiresAt, leastExtension)
    ? extended
    : expiresAt;
}
