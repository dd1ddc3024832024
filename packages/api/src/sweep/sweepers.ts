import { addSeconds, dayOf } from "@fieldcase/core";
import {
  accountLinks,
  appSecrets,
  appTokens,
  browserSessions,
  deviceDays,
  dpopProofs,
  familiarPlaces,
  grantCodes,
  guessCounts,
  locks,
  uploads,
} from "@fieldcase/db";
import { and, type Column, isNull, lte } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { activityDays } from "../devices/active-days.ts";
import { abandonedScratch, unnamedImages } from "../images/sweep-images.ts";
import { deadParts } from "../uploads/part-files.ts";
import { replacedTokens } from "./replaced-tokens.ts";
import { deadRows, type Sweeper } from "./sweeper.ts";

function expired(name: string, table: PgTable & { expiresAt: Column }): Sweeper {
  return deadRows(name, table, (cutoff) => lte(table.expiresAt, cutoff));
}

// A row is dead only if every request is answered the same without it. Idempotency keys never are:
// however late a phone repeats a write, it must not be applied twice.
export const sweepers: Sweeper[] = [
  expired("locks", locks),
  expired("browser sessions", browserSessions),
  expired("account links", accountLinks),
  replacedTokens,
  expired("app tokens", appTokens),
  expired("app secrets", appSecrets),
  // A traded code stays with its sign-in, which a replay of it must still end.
  deadRows("codes", grantCodes, (cutoff) =>
    and(lte(grantCodes.expiresAt, cutoff), isNull(grantCodes.deviceId)),
  ),
  deadRows("active days", deviceDays, (cutoff) =>
    lte(deviceDays.day, dayOf(addSeconds(cutoff, -activityDays * 86_400))),
  ),
  expired("DPoP proofs", dpopProofs),
  expired("guess counts", guessCounts),
  expired("familiar places", familiarPlaces),
  expired("uploads", uploads),
  deadParts,
  abandonedScratch,
  // The one exception: an image that nothing names can be read until it is swept.
  unnamedImages,
];
