import { apps, devices } from "@fieldcase/db";
import { type Column, type SQL, sql } from "drizzle-orm";

type Policy = Record<"renewWithin" | "maxAge", number | Column>;

/**
 * The devices that need no password to go on: core's `renewalDeadline`, in SQL. Without a policy,
 * the query must join `apps`.
 */
export function canStillRenew(now: Date, policy: Policy = apps): SQL {
  return sql`(${devices.signedOutAt} is null and ${now.toISOString()}::timestamptz < least(
    ${devices.expiresAt} + make_interval(secs => ${policy.renewWithin}),
    ${devices.signedInAt} + make_interval(secs => ${policy.maxAge})))`;
}
