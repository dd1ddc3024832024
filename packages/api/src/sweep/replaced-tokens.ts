import { addSeconds } from "@fieldcase/core";
import { apps, devices, userTokens } from "@fieldcase/db";
import { and, eq, inArray, lte, not } from "drizzle-orm";
import { QueryBuilder } from "drizzle-orm/pg-core";
import { canStillRenew } from "../devices/can-still-renew.ts";
import { deadRows, type Sweeper } from "./sweeper.ts";

/** An admin who lengthens an app's policy revives the sign-ins that ended not long ago. */
const keptAfterTheEnd = 30 * 86_400;

/**
 * A replaced token raises the flag on its device, so it stays while that sign-in lasts. Afterwards
 * it is as invalid as an unknown one. The newest token stays until the device signs in again, so
 * that a phone found in a drawer is told `user_token_expired`.
 */
export const replacedTokens: Sweeper = deadRows("replaced tokens", userTokens, (cutoff) => {
  const longAgo = addSeconds(cutoff, -keptAfterTheEnd);
  const ended = new QueryBuilder()
    .select({ id: devices.id })
    .from(devices)
    .innerJoin(apps, eq(apps.id, devices.appId))
    .where(not(canStillRenew(longAgo)));
  return and(lte(userTokens.supersededAt, longAgo), inArray(userTokens.deviceId, ended));
});
