import { addSeconds, earliest } from "./duration.ts";

/** An app's rules for its user tokens, in seconds. */
export type TokenPolicy = {
  /** Unused for this long, a token has expired. */
  idle: number;
  /** For this long after expiry, the app token can still renew it. 0 turns renewal off. */
  renewWithin: number;
  /** This long after the password was given, it must be given again. */
  maxAge: number;
};

const day = 86_400;

export const defaultTokenPolicy: TokenPolicy = {
  idle: day,
  renewWithin: 30 * day,
  maxAge: 180 * day,
};

/** Lifetimes that no app can change, in seconds. */
export const lifetimes = {
  appToken: 30 * day,
  /** How long a renewed token outlives its successor's first use, for requests in flight. */
  inFlight: 30,
  accessToken: 3_600,
  authorizationCode: 120,
  pairingCode: 600,
  browserSessionIdle: 7 * day,
  browserSessionMax: 30 * day,
};

/** One device's stretch between giving the password and signing out. */
export type SignIn = { signedInAt: Date; expiresAt: Date };

/** The end of a sign-in, however much it is used. */
export function signInDeadline(signedInAt: Date, policy: TokenPolicy): Date {
  return addSeconds(signedInAt, policy.maxAge);
}

/** When a token that is used now will expire. */
export function expiryAfterUse(signedInAt: Date, policy: TokenPolicy, now: Date): Date {
  return earliest(addSeconds(now, policy.idle), signInDeadline(signedInAt, policy));
}

/** From this moment on, only the password gets the device back in. */
export function renewalDeadline(signIn: SignIn, policy: TokenPolicy): Date {
  return earliest(
    addSeconds(signIn.expiresAt, policy.renewWithin),
    signInDeadline(signIn.signedInAt, policy),
  );
}
