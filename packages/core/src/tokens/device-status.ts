import { renewalDeadline, type SignIn, type TokenPolicy } from "./token-policy.ts";

export const signOutReasons = ["signed_out", "revoked", "device_cap", "copied"] as const;
export type SignOutReason = (typeof signOutReasons)[number];

/** `idle`: its token has expired, and the next request renews it. */
const deviceStatuses = ["active", "idle", "expired", ...signOutReasons] as const;
export type DeviceStatus = (typeof deviceStatuses)[number];

export function deviceStatus(
  device: SignIn & { signOutReason: SignOutReason | null },
  policy: TokenPolicy,
  now: Date,
): DeviceStatus {
  if (device.signOutReason) return device.signOutReason;
  if (now >= renewalDeadline(device, policy)) return "expired";
  return now < device.expiresAt ? "active" : "idle";
}
