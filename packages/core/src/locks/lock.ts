import { addSeconds, earliest } from "../tokens/duration.ts";

const lockSeconds = 600;

export type Lock = {
  expiresAt: Date;
  /** When the holder's token or session runs out. */
  editorExpiresAt: Date;
};

export function lockExpiry(takenAt: Date): Date {
  return addSeconds(takenAt, lockSeconds);
}

export function lockEndsAt(lock: Lock): Date {
  return earliest(lock.expiresAt, lock.editorExpiresAt);
}

export function lockHolds(lock: Lock, now: Date): boolean {
  return now < lockEndsAt(lock);
}
